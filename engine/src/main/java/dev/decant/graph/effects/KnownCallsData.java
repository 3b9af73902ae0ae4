package dev.decant.graph.effects;

/**
 * The globals and well-known factories whose calls are understood without their code. The data is
 * text in a class because the engine opens no file of its own, and so both builds have it.
 *
 * <p>A section starts with {@code from} and the packages that it is about; paths into a package
 * count as the package. Then each {@link KnownCalls.Use} heads a list of names. {@code a.*} covers
 * all below {@code a}, and {@code *} the whole package. The section {@code (builders)} has the
 * methods that are not harmless in a chain that BUILDS.
 */
final class KnownCallsData {
  private KnownCallsData() {}

  static String text() {
    return """
    from (globals)
      COMPUTES: String JSON.stringify Object.hasOwn Reflect.has Reflect.getMetadata
      CHECKS: Number Boolean BigInt Symbol Symbol.for Symbol.keyFor RegExp RegExp.escape Date
        Date.now Date.parse Date.UTC Math.* Number.* String.* BigInt.* parseInt parseFloat isNaN
        isFinite encodeURI encodeURIComponent decodeURI decodeURIComponent escape unescape atob
        btoa Array.isArray ArrayBuffer.isView Object.is Object.isFrozen Object.isSealed
        Object.isExtensible Buffer.isBuffer Buffer.byteLength performance.now process.cwd
        process.hrtime process.hrtime.bigint require.resolve import.meta.resolve CSS.supports
        CSS.escape crypto.randomUUID Function.prototype
      COLLECTS: ArrayBuffer SharedArrayBuffer Int8Array Uint8Array Uint8ClampedArray Int16Array
        Uint16Array Int32Array Uint32Array Float16Array Float32Array Float64Array BigInt64Array
        BigUint64Array Promise.all Promise.allSettled Promise.race Promise.any
      ITERATES: Array.from Uint8Array.from Uint16Array.from Uint32Array.from Int32Array.from
        Float32Array.from Float64Array.from Object.groupBy Map.groupBy
      MAKES: Error TypeError RangeError SyntaxError ReferenceError EvalError URIError
        AggregateError DOMException Error.captureStackTrace AbortController Event CustomEvent
        FinalizationRegistry ResizeObserver IntersectionObserver MutationObserver Blob
        Promise.withResolvers matchMedia
      BUILDS: JSON.parse structuredClone Intl.* URL URLSearchParams Headers TextEncoder
        TextDecoder DataView Buffer.from Buffer.alloc Buffer.allocUnsafe Buffer.concat
        EventTarget
      HOLDS: navigator.userAgent navigator.platform navigator.language navigator.vendor
        navigator.product location.href location.origin location.protocol location.host
        location.hostname location.pathname location.search location.hash process.platform
        process.arch process.version process.versions.* import.meta.url import.meta.dirname
        import.meta.filename
      DEFERS: setTimeout setInterval setImmediate queueMicrotask requestAnimationFrame
        requestIdleCallback addEventListener document.addEventListener process.on process.once
        process.nextTick

    from (builders)
      CHANGES: set add append delete clear push pop shift unshift splice sort reverse fill write
        on once off addListener removeListener removeAllListeners setMaxListeners
        addEventListener removeEventListener
      ACTS: parse parseAsync safeParse safeParseAsync validate validateSync validateAsync assert
        attempt cast register config addMethod setLocale setErrorMap setGlobalConfig
        checkPropTypes emit dispatchEvent addInitializer

    from react preact
      MAKES: createContext createRef memo forwardRef lazy cache createElement cloneElement h jsx
        jsxs jsxDEV createFactory Component PureComponent
      CHECKS: isValidElement
    from react-native react-native-web
      MAKES: Animated.createAnimatedComponent Animated.Value Animated.ValueXY Platform.select
      BUILDS: StyleSheet.create StyleSheet.flatten StyleSheet.compose
        Dimensions.get PixelRatio.* Easing.*
    from react-native-reanimated
      MAKES: createAnimatedComponent
    from next
      MAKES: dynamic
    from @loadable/component
      MAKES: default lazy
    from react-redux
      BUILDS: connect useDispatch.withTypes useSelector.withTypes useStore.withTypes
    from react-router react-router-dom
      MAKES: withRouter
    from react-i18next react-intl
      BUILDS: withTranslation injectIntl defineMessage defineMessages
    from mobx-react mobx-react-lite
      MAKES: observer
    from prop-types
      BUILDS: *
    from vue @vue/runtime-core @vue/reactivity
      MAKES: defineComponent defineAsyncComponent defineCustomElement ref shallowRef reactive
        shallowReactive readonly computed markRaw h createVNode createElementVNode
        createTextVNode createStaticVNode
    from pinia
      MAKES: defineStore
    from solid-js
      MAKES: createContext createSignal createStore lazy template
    from svelte
      MAKES: writable readable derived readonly
    from @preact/signals @preact/signals-core @preact/signals-react
      MAKES: signal computed
    from @angular/core
      MAKES: InjectionToken signal computed forwardRef EventEmitter
          BUILDS: Component Directive Pipe Injectable Input Output HostBinding HostListener ViewChild
            ViewChildren ContentChild ContentChildren Inject Optional
        from @nestjs/common
          MAKES: forwardRef Logger
          BUILDS: Module Global Injectable Inject Optional Controller Get Post Put Patch Delete Body
            Param Query Headers Req Res HttpCode Catch SetMetadata UseGuards UseInterceptors
            UsePipes UseFilters
    from lit lit-html lit-element
      MAKES: css html svg unsafeCSS

    from styled-components @emotion/styled @linaria/react
      BUILDS: *
    from @emotion/react @emotion/core
      MAKES: css keyframes jsx jsxs withTheme withEmotionCache
    from @mui/material @mui/system @mui/joy @mui/utils @mui/base @mui/styled-engine @mui/styles
        @mui/private-theming @material-ui/core @material-ui/styles
      BUILDS: styled createStyled withStyles requirePropFactory
      MAKES: css keyframes makeStyles createStyles createTheme extendTheme responsiveFontSizes
        createSvgIcon createBox createContainer createGrid createStack createSpacing
        createBreakpoints createFilterOptions unstable_createCssVarsProvider
        unstable_createGetCssVar unstable_createUseMediaQuery unstable_memoTheme
        generateUtilityClasses unstable_generateUtilityClasses chainPropTypes exactProp
        deprecatedPropType unsupportedProp deepmerge Timeout
      CHECKS: alpha darken lighten emphasize getContrastRatio capitalize generateUtilityClass
        unstable_generateUtilityClass
    from class-variance-authority tailwind-variants
      BUILDS: cva tv cx
    from clsx classnames tailwind-merge
      COMPUTES: default clsx twMerge twJoin
      BUILDS: extendTailwindMerge
    from polished
      CHECKS: *

    from zod yup valibot joi superstruct io-ts @sinclair/typebox
      BUILDS: *
    from graphql-tag @apollo/client @urql/core urql graphql-request
      MAKES: default gql makeVar
    from graphql
      MAKES: GraphQLObjectType GraphQLInputObjectType GraphQLInterfaceType GraphQLUnionType
        GraphQLEnumType GraphQLScalarType GraphQLList GraphQLNonNull

    from @reduxjs/toolkit redux reselect
      MAKES: createSlice createAction createReducer createAsyncThunk createSelector
        createStructuredSelector createDraftSafeSelector combineReducers fetchBaseQuery
      BUILDS: createEntityAdapter createAsyncThunk.withTypes createSelector.withTypes
    from jotai
      MAKES: atom atomFamily atomWithReset atomWithDefault atomWithReducer selectAtom loadable
    from nanostores
      MAKES: atom map computed
    from zustand
      RUNS: create createStore default
    from @tanstack/react-query @tanstack/query-core @tanstack/vue-query
      MAKES: QueryClient QueryCache MutationCache queryOptions infiniteQueryOptions
    from rxjs
      MAKES: Subject BehaviorSubject ReplaySubject AsyncSubject Observable
    from axios
      MAKES: create

    from lodash lodash-es underscore
      MAKES: memoize debounce throttle once curry curryRight partial partialRight flow flowRight
        negate constant property matches cloneDeep get
      COLLECTS: keys values pick omit clone uniq union without difference intersection compact
        flatten range invert zipObject
      ITERATES: map mapValues mapKeys filter reject keyBy groupBy sortBy uniqBy pickBy omitBy
        times
      CHECKS: camelCase kebabCase snakeCase startCase capitalize upperFirst lowerFirst
        escapeRegExp clamp isArray isFunction isNil isNumber isObject isPlainObject isString
      COMPUTES: isEmpty isEqual
    from memoize-one lodash.memoize lodash.debounce lodash.throttle
      MAKES: default
    from debug
      MAKES: default

    from events eventemitter3 mitt
      BUILDS: default EventEmitter
    from path
      CHECKS: join resolve dirname basename extname normalize relative isAbsolute format posix.*
        win32.*
      BUILDS: parse
    from url
      CHECKS: fileURLToPath format resolve
      BUILDS: pathToFileURL URL URLSearchParams
    from util
      MAKES: promisify callbackify deprecate debuglog
      BUILDS: TextEncoder TextDecoder
      COMPUTES: format inspect
    from os
      CHECKS: platform arch type release homedir tmpdir hostname endianness availableParallelism
    from buffer
      BUILDS: Buffer.from Buffer.alloc Buffer.allocUnsafe Buffer.concat
    from module
      MAKES: createRequire
    from async_hooks
      MAKES: AsyncLocalStorage
    """;
  }
}
