package dev.decant.routes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteChunksTest {
  private static final String PROJECT =
      """
      import React, { lazy, Suspense, memo, useEffect, createElement } from 'react';
      import loadable from '@loadable/component';
      import { retry, lazily, Guard, Dialog, Routes, Route } from 'library';
      import { Far, loadFar } from './parts';
      import * as parts from './parts';
      const A = lazy(() => import('./a'));
      const B = React.lazy(() => import('./b'));
      const { C } = lazily(() => import('./c'));
      const suspended = (Page) => (props) => <Suspense><Page {...props} /></Suspense>;
      const named = (load, name) => lazy(() => load().then((m) => ({ default: m[name] })));
      const pages = { a: () => import('./a'), b: () => import('./b') };
      function Private() { if (!user) return <B />; return <Guard><A /></Guard>; }
      function Shell() {
        useEffect(() => { import('./b'); });
        return <main onClick={() => import('./b')}>
          {open && <B />}<Dialog open={open}><B /></Dialog><Routes><Route element={<B />} /></Routes>
        </main>;
      }
      function Tree() { return <div><Tree /><Tree /></div>; }
      function again() { return again(); }
      export default [{ path: '/', %s }];
      === parts/index.ts ===
      export * from './lazy';
      === parts/lazy.ts ===
      import { lazy } from 'react';
      export const Far = lazy(() => import('./far'));
      export function loadFar() { return import('./far'); }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          lazy: () => import('./a')                                                  | ./a
          lazy: () => import(`./a`).then(convert)                                    | ./a
          async lazy() { const m = await import('./a'); return { element: <m.A /> } } | ./a
          lazy: () => Promise.all([import('./a'), import('./b')])                    | ./a ./b
          lazy: { Component: async () => (await import('./a')).A, loader: pages.b }  | ./a ./b
          lazy: retry(() => import('./a'))                                           | ./a
          lazy: () => retry(pages['a'])                                              | ./a
          lazy: () => import('./a').catch(() => import('./b'))                       | ./a
          lazy: () => import('./a').then(use, () => import('./b'))                   | ./a
          lazy: async () => { if (debug) await import('./b'); return import('./a') } | ./a
          lazy: async () => ({ ...(await import('./a')), action: () => import('./b') }) | ./a
          lazy: loadFar                                                              | ./far
          loader: (args) => import('./a').then((m) => m.loader(args))                | ./a
          loader: again, action: () => import('./a'), errorElement: <B />            | ""
          Component: lazy(() => import('./a').then((m) => usersPage(m)))             | ./a
          element: <A />                                                             | ./a
          Component: B                                                               | ./b
          Component: C                                                               | ./c
          Component: loadable(() => import('./a'), { fallback: <B /> })              | ./a
          Component: loadable({ loader: () => import('./a'), loading: B })           | ./a
          element: <Suspense fallback={<B />}><Guard role="x"><A /></Guard></Suspense> | ./a
          element: <Guard component={A} denied={B} />                                | ./a
          element: <><A /><B /><A /></>                                              | ./a ./b
          element: createElement(Suspense, null, createElement(A))                   | ./a
          element: <Far />                                                           | ./far
          element: <parts.Far />                                                     | ./far
          Component: memo(suspended(A))                                              | ./a
          Component: named(() => import('./a'), 'A')                                 | ./a
          Component: () => <Suspense fallback="..."><A /></Suspense>                 | ./a
          Component: Private                                                         | ./a
          Component: memo(Shell)                                                     | ""
          Component: memo(() => { useEffect(() => { import('./b') }); return null }) | ""
          Component: Tree                                                            | ""
          element: user ? <Guard /> : null                                           | ""
          lazy: unknown, chunkName: 'Shop'                                           | "#Shop"
          """)
  void findsWhatShowingTheRouteImports(String fields, String expected) {
    RoutedProject project = new RoutedProject(PROJECT.formatted(fields));
    assertThat(project.at("/")).isEqualTo(expected);
    assertThat(project.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          lazy: unknown                           | unknown
          lazy: () => import(`./pages/${name}`)   | import(`./pages/${name}`)
          lazy: () => (x ? pages.a() : pages.b()) | () => (x ? pages.a() : pages.b())
          element: mobile ? <A /> : <B />         | mobile ? <A /> : <B />
          """)
  void warnsOfWhatOnlyRunningWouldTell(String fields, String blamed) {
    RoutedProject project = new RoutedProject(PROJECT.formatted(fields));
    assertThat(project.at("/")).isEmpty();
    assertThat(project.warnings())
        .containsExactly(
            blamed + ": what this imports cannot be read statically, so it is not preloaded");
  }

  @Test
  void givesEachImportAsItIsAfterBarrelsAreBypassed() {
    RoutedProject project =
        new RoutedProject(
            """
            import { lazy } from 'react';
            const One = lazy(() => import('./pages').then((m) => ({ default: m.One })));
            export default [
              { path: 'one', Component: One },
              { path: 'both', async lazy() { const { One, Two } = await import('./pages'); return { Component: One, loader: Two }; } },
              { path: 'whole', lazy: () => import('./pages') },
            ];
            === pages/index.ts ===
            export { One } from './One';
            export { Two } from './Two';
            === pages/One.ts ===
            export const One = () => 1;
            === pages/Two.ts ===
            export const Two = () => 2;
            """);
    assertThat(project.at("/one")).isEqualTo("./pages/One");
    assertThat(project.at("/both")).isEqualTo("./pages/One ./pages/Two");
    assertThat(project.at("/whole")).isEqualTo("./pages");
  }
}
