package dev.decant.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RouteTableTest {
  private static final String OTHER_FILES =
      """

      import { createBrowserRouter as make, useRoutes, Route } from 'react-router';
      import * as Router from 'react-router';
      import { shopRoutes, Paths, PATHS } from './features';
      import * as features from './features';
      const lazy = () => import('./shop');
      const shop = { path: 'shop/cart', lazy };
      === features/index.ts ===
      export { default as shopRoutes } from './shop';
      export * from './paths';
      === features/shop.ts ===
      export default [{ path: 'cart', lazy: () => import('./shop') }];
      === features/paths.ts ===
      export enum Paths { Shop = 'shop' }
      export const PATHS = Object.freeze({ shop: { cart: `/${Paths.Shop}/\\x63art` } } as const);
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export default [shop];",
        "export const mainRoutes = [shop] as const satisfies RouteObject[];",
        "const all = [shop]; export { all as routes };",
        "export const links = [{ path: 'shop/cart', label: 'Cart' }], app = [shop];",
        "export const inner = [{ path: ':a/cart', chunkName: 'x' }], outer = [{ path: 'x',"
            + " children: inner }, { path: ':a/:b', lazy }];",
        "export const open = [{ path: 'x', element: 1 }], closed = [shop];",
        "make([shop]);",
        "const router = Router.createBrowserRouter([...[shop]], { future: {} });",
        "const build = (list) => make(list); export const router = build([shop]);",
        "export function App() { const list = useMemo(() => [shop], []); return useRoutes(list); }",
        "make([{ path: Paths.Shop, children: shopRoutes }]);",
        "make([{ path: '/shop', children: [{ children: [...features.shopRoutes] }] }]);",
        "make([{ path: PATHS.shop.cart, lazy }]);",
        "const { shop: { cart: path } } = PATHS; make([{ path, lazy }]);",
        "make([{ ...shop, ['path']: Paths.Shop + '/cart', children: undefined }]);",
        "function page(name, { load = lazy, children } = {}) { return { path: `shop/${name}`, lazy:"
            + " load, children }; } make([page('cart')]);",
        "make(['a', 'cart'].map((name) => ({ path: 'shop/' + name, lazy })));",
        "make([null, false].concat([shop]).filter(Boolean));",
        "make(Router.createRoutesFromElements(<><Route path='shop/cart'><Route index lazy={lazy}"
            + " /></Route></>));",
        "export const App = () => <Routes><Route {...shop} /></Routes>;",
      })
  void readsTheUsualWaysToWriteRoutes(String code) {
    RoutedProject project = new RoutedProject(code + OTHER_FILES);
    assertThat(project.warnings()).isEmpty();
    assertThat(project.at("/shop/cart")).isEqualTo("./shop");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /                | /root /home
          /users           | /root /users /list
          /USERS/          | /root /users /list
          /users/new       | /root /users /new
          /users/7         | /root /users /user/7
          /users/7/posts   | /root /users /posts/7
          /users/7/x       | /root /lost/users/7/x
          /docs            | /root /docs
          /fr/docs         | /root /docs /words/fr
          /Api/KEYS        | /root /keys
          /api/keys        | /root /lost/api/keys
          /files/a.json    | /root /file/a-raw?q=is:open
          /old/x/y         | /root /api/y/x/$
          """)
  void picksTheBranchThatRanksBest(String path, String expected) {
    RoutedProject project =
        new RoutedProject(
            """
            const get = (url) => ({ url });
            export default [{ path: '/', data: get('/root'), children: [
              { path: '*', data: get('/lost/:*') },
              { index: true, data: get('/home') },
              { path: 'users', data: get('/users'), children: [
                { path: ':id', data: get('/user/:id') },
                { path: 'new', data: get('/new') },
                { children: [{ index: true, data: get('/list') }] },
                { path: '/users/:id/posts', data: get('/posts/:id') },
              ] },
              { path: ':lang?/docs', data: [get('/docs'), get('/words/:lang')] },
              { path: 'Api', caseSensitive: true, children: [{ path: 'keys', data: get('/keys') }] },
              { path: 'files/:name.json', data: get('/file/:name-raw?q=is:open') },
              { path: 'old/:a/:b', data: { url: '/api/$/$/$', dynamicPathIndexes: [3, 2] } },
            ] }];
            """);
    assertThat(project.warnings()).isEmpty();
    assertThat(project.at(path)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          { path: window.where }           | window.where: this path cannot be read statically, so the route is not preloaded
          { path: changing }               | changing: this path cannot
          { path: loop }                   | loop: this path cannot
          { index: isHome() }              | isHome(): this value cannot
          ...(admin ? [a] : [])            | admin ? [a] : []: this route cannot be read statically, so it is not preloaded
          { ...unknown, path: 'a' }        | { ...unknown, path: 'a' }: this route cannot
          { path: 'a', children: later() } | later(): this route cannot
          ...grown                         | grown.push(a): this route cannot
          own                              | own: this route cannot
          { path: 'a', chunkName: name }   | name: this name cannot
          { path: 'a', data: { url: u() } } | { url: u() }: this data cannot
          { path: 'a', data: { url: '/:id' } } | { url: '/:id' }: this URL names a parameter that its route lacks
          { path: 'a', children: [{ path: '/b' }] } | { path: '/b' }: this path does not start with its parent's
          { path: 'a?/a?/a?/a?/a?/a?/a?/a?/a?/a?/a?/a?/a?' } | { path: 'a?/a?/a?/a?/a?/a?/a?/a?/a?/a?/a?/a?/a?' }: this route has too many
          """)
  void skipsWithAWarningWhatItCannotRead(String route, String warning) {
    RoutedProject project =
        new RoutedProject(
            """
            let changing = 'a'; changing = 'b';
            const loop = loop + loop;
            const grown = []; grown.push(a);
            const own = { path: 'own', children: [own] };
            export default [%s, { path: 'fine', lazy: () => import('./fine') }];
            """
                .formatted(route));
    assertThat(project.warnings()).singleElement().asString().startsWith(warning);
    assertThat(project.at("/fine")).isEqualTo("./fine");
  }

  @Test
  void aCatchAllDoesNotTakeTheUrlsOfASkippedRoute() {
    RoutedProject project =
        new RoutedProject(
            """
            export default [
              { path: '*', chunkName: 'lost' },
              { path: 'admin', chunkName: 'admin', children: pluginRoutes() },
            ];
            """);
    assertThat(project.at("/admin")).isEqualTo("#admin");
    assertThat(project.at("/admin/users")).isEmpty();
    assertThat(project.at("/other")).isEqualTo("#lost");
  }

  @Test
  void endsOnListsThatDoubleWithoutEnd() {
    RoutedProject project =
        new RoutedProject("const all = [...all, ...all]; createBrowserRouter(all);");
    assertThat(project.warnings()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          createBrowserRouter([])                                          | /      | false
          createBrowserRouter([], { basename: '/shop' })                   | /shop  | false
          createHashRouter([], { basename: import.meta.env.BASE_URL })     | /base/ | true
          useRoutes([]); <BrowserRouter basename="/a"><App /></BrowserRouter> | /a  | false
          useRoutes([]); <HashRouter><App /></HashRouter>                  | /      | true
          """)
  void readsWhereThePathStands(String code, String basename, boolean usesHash) {
    Json table = new RoutedProject(code).table.json();
    assertThat(table.string("basename")).isEqualTo(basename);
    assertThat(table.isTrue("usesHash")).isEqualTo(usesHash);
  }

  @Test
  void anUnknownBasenameMustBeSet() {
    String code =
        "createBrowserRouter([{ path: 'a', chunkName: 'a' }], { basename: window.base });";
    assertThat(new RoutedProject(code).warnings())
        .containsExactly(
            "window.base: the basename cannot be read statically, so no route is preloaded");
    RoutedProject told = new RoutedProject(code, new PreloadSettings("/app/routes", "/b", null));
    assertThat(told.warnings()).isEmpty();
    assertThat(told.table.json().string("basename")).isEqualTo("/b");
  }

  @Test
  void keepsTheOptionsOfARequest() {
    RoutedProject project =
        new RoutedProject(
            """
            export default [{ path: 'a', data: {
              url: `${process.env.API}/it's_$`, crossorigin: 'use-credentials', preconnectURL: 'https://cdn.example',
            } }];
            """);
    assertThat(RoutedProject.list(project.table.json(), "branches").get(0).get("data").compact())
        .isEqualTo(
            "[{\"url\":[\"/v2/it's_$\"],\"credentials\":true,\"preconnect\":\"https://cdn.example\"}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /app/routes.tsx | export const a = 1; | this file shows no routes
          /app/routes.tsx | export default [    | never closed
          /app/gone.tsx   | 1                   | no such file
          """)
  void saysWhyAnEntryGivesNothing(String entry, String code, String cause) {
    assertThat(new RoutedProject(code, new PreloadSettings(entry, null, null)).warnings())
        .singleElement()
        .asString()
        .contains(": no route is preloaded: ")
        .contains(cause);
  }
}
