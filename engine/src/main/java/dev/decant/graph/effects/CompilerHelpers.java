package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.Accessor;
import dev.decant.graph.effects.Ref.External;
import dev.decant.text.Paths;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The helpers of TypeScript, Babel, SWC and esbuild, inlined or imported. They are modelled, since
 * their bodies probe the engine and replace themselves, which would look like effects.
 */
final class CompilerHelpers {
  private enum Model {
    FIRST_ARGUMENT,
    SECOND_ARGUMENT,
    NOTHING,
    OPAQUE_WRAPPER,
    ASSIGN,
    COPY,
    COLLECT,
    SET,
    INHERIT,
    DEFINE_CLASS,
    DEFINE_GETTERS,
    PROTOTYPE,
    CALL_SUPER,
    DECORATE,
    CALL_LAST
  }

  private static final String RUNTIME = "tslib";

  private final Evaluation evaluation;

  CompilerHelpers(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  static boolean isHelper(String variable) {
    return variable.startsWith("_") && modelOf(variable) != null;
  }

  static External named(String variable) {
    return External.named(RUNTIME).member(variable);
  }

  private static @Nullable Model modelOf(External callee) {
    return switch (callee.packageName()) {
      case RUNTIME -> modelOf(callee.path());
      case "@babel/runtime", "@babel/runtime-corejs3", "@swc/helpers", "@oxc-project/runtime" -> {
        String file = Paths.withoutExtension(Paths.name(callee.specifier()));
        String name = callee.path().length() > 1 ? callee.path() : file;
        yield modelOf(name.startsWith("_") ? name : "_" + name);
      }
      default -> null;
    };
  }

  private static @Nullable Model modelOf(String name) {
    return switch (camelCase(name)) {
      case "__importDefault", "__importStar", "__toESM", "__toCommonJS", "__name" ->
          Model.FIRST_ARGUMENT;
      case "_interopRequireDefault", "_interopRequireWildcard", "_interopDefault" ->
          Model.FIRST_ARGUMENT;
      case "_interopNamespace", "_interopNamespaceDefault", "_interopDefaultLegacy" ->
          Model.FIRST_ARGUMENT;
      case "_assertThisInitialized", "_possibleConstructorReturn" -> Model.FIRST_ARGUMENT;
      case "_wrapNativeSuper", "__makeTemplateObject" -> Model.FIRST_ARGUMENT;
      case "_taggedTemplateLiteral", "_taggedTemplateLiteralLoose" -> Model.FIRST_ARGUMENT;
      case "_asyncToGenerator" -> Model.OPAQUE_WRAPPER;
      case "__param" -> Model.SECOND_ARGUMENT;
      case "__exportStar", "_exportStar", "__reExport", "__createBinding" -> Model.NOTHING;
      case "_classCallCheck", "_typeof", "_typeOf", "__metadata", "__setFunctionName" ->
          Model.NOTHING;
      case "__assign", "_extends", "_objectSpread", "_objectSpread2" -> Model.ASSIGN;
      case "_objectSpreadProps", "__spreadValues", "__spreadProps" -> Model.ASSIGN;
      case "__rest", "__objRest", "_objectWithoutProperties", "_objectWithoutPropertiesLoose" ->
          Model.COPY;
      case "__spreadArray", "__spreadArrays", "__spread", "__read" -> Model.COLLECT;
      case "_toConsumableArray", "_slicedToArray" -> Model.COLLECT;
      case "_defineProperty", "__publicField" -> Model.SET;
      case "__extends", "_inherits", "_inheritsLoose" -> Model.INHERIT;
      case "_createClass" -> Model.DEFINE_CLASS;
      case "__export", "_export" -> Model.DEFINE_GETTERS;
      case "_getPrototypeOf", "_createSuper" -> Model.PROTOTYPE;
      case "_callSuper" -> Model.CALL_SUPER;
      case "__decorate", "__decorateClass", "_tsDecorate" -> Model.DECORATE;
      case "__awaiter", "__generator", "__async" -> Model.CALL_LAST;
      default -> null;
    };
  }

  /**
   * SWC writes {@code _class_call_check}, and Rollup numbers its copies as in {@code _extends$1}.
   */
  private static String camelCase(String name) {
    int dollar = name.indexOf('$');
    String plain = dollar < 0 ? name : name.substring(0, dollar);
    for (int at = plain.indexOf('_', 2);
        at > 0 && at + 1 < plain.length();
        at = plain.indexOf('_', at + 1)) {
      char initial = Character.toUpperCase(plain.charAt(at + 1));
      plain = plain.substring(0, at) + initial + plain.substring(at + 2);
    }
    return plain;
  }

  /** The result of the call, or null if the callee is no helper. */
  @Nullable Value call(External callee, Arguments arguments) {
    Model model = modelOf(callee);
    if (model == null) {
      return null;
    }
    Value first = arguments.get(0);
    Value second = arguments.get(1);
    return switch (model) {
      case FIRST_ARGUMENT -> first;
      case SECOND_ARGUMENT -> second;
      case NOTHING -> Value.ANY_PRIMITIVE;
      case OPAQUE_WRAPPER -> evaluation.heap.product(null, first);
      case ASSIGN -> evaluation.writes.assign(first, arguments.from(1).all());
      case COPY -> evaluation.writes.assign(evaluation.heap.plain(), first);
      case COLLECT -> evaluation.heap.array(evaluation.iteration.elements(arguments.all()));
      case SET -> evaluation.writes.set(first, second.asKey(), arguments.get(2));
      case INHERIT -> {
        evaluation.literals.inherit(first, second);
        yield first;
      }
      case DEFINE_CLASS -> {
        defineMembers(evaluation.reads.get(first, "prototype"), second);
        yield defineMembers(first, arguments.get(2));
      }
      case DEFINE_GETTERS -> defineGetters(first, second);
      case PROTOTYPE -> evaluation.reads.prototypeOf(first);
      case CALL_SUPER -> {
        evaluation.calls.callBack(
            evaluation.reads.prototypeOf(second),
            first,
            Arguments.each(evaluation.iteration.elements(arguments.get(2))));
        yield first;
      }
      case DECORATE -> decorate(evaluation.iteration.elements(first), second, arguments.get(2));
      case CALL_LAST -> {
        Value body = arguments.get(Math.max(0, arguments.fixed().size() - 1));
        Value result =
            evaluation.calls.callBack(body, first, Arguments.each(evaluation.heap.unknown()));
        evaluation.findings.defers();
        yield evaluation.heap.product(null, result);
      }
    };
  }

  /** With a key, a member is decorated and may be replaced; without, the class. */
  private Value decorate(Value decorators, Value target, Value key) {
    if (key.isNullish()) {
      return target.or(
          evaluation.calls.callBack(decorators, Value.UNDEFINED, Arguments.of(target)));
    }
    Descriptors descriptors = new Descriptors(evaluation);
    Value descriptor = descriptors.of(target, key.asKey());
    Value result =
        evaluation.calls.callBack(
            decorators, Value.UNDEFINED, Arguments.of(target, key, descriptor));
    return descriptors.define(target, key.asKey(), descriptor.or(result.without(target)));
  }

  private Value defineMembers(Value target, Value descriptors) {
    for (Ref descriptor : evaluation.iteration.elements(descriptors).refs()) {
      new Descriptors(evaluation)
          .define(target, evaluation.reads.get(descriptor, "key").asKey(), Value.of(descriptor));
    }
    return target;
  }

  private Value defineGetters(Value target, Value getters) {
    for (Ref ref : getters.refs()) {
      if (ref instanceof HeapObject object) {
        for (String key : new ArrayList<>(object.properties.keySet())) {
          Value getter = object.property(key).value;
          boolean accessor = getter.hasAccessor();
          evaluation.writes.define(
              target, key, accessor ? getter : Value.of(new Accessor(getter, Value.NONE)));
        }
      }
    }
    return target;
  }
}
