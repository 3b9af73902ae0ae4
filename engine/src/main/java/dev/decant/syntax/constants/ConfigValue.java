package dev.decant.syntax.constants;

import dev.decant.syntax.Kind;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value in another tool's configuration, read without running it. It may be absent or unknown, it
 * may depend on a condition, and it may be merged from several objects; every question is answered
 * for all that it may be. The values of one file serve one thread.
 */
public final class ConfigValue {
  /** Opens the files that a configuration imports. */
  public interface Imports {
    Imports NONE = (specifier, importer) -> null;

    @Nullable Source open(String specifier, String importerPath);
  }

  /** A property. Its key is null for an unknown spread or an unknown computed key. */
  public record Property(@Nullable String key, Place place, ConfigValue value) {}

  /** A regular expression. */
  public record Pattern(String source, String flags) {}

  /**
   * One reduced term that the value is made of. Those that are not conditional are merged.
   *
   * @param presumed whether the term is no value, but something unknown that may hold one
   */
  record Layer(Term term, boolean conditional, boolean presumed) {}

  private static final int ORIGIN_DEPTH = 4;

  private final ConstantEvaluator evaluator;
  private final List<Layer> layers;

  /** Where the value is asked for, which is all the place that an absent one has. */
  private final Place owner;

  private ConfigValue(ConstantEvaluator evaluator, List<Layer> layers, Place owner) {
    this.evaluator = evaluator;
    this.layers = layers;
    this.owner = owner;
  }

  /**
   * The {@linkplain #configuration configuration} that a script exports, or that a JSON or JSON5
   * file holds. The working directory is taken to be the file's folder.
   *
   * @throws dev.decant.text.InputException if the file cannot be parsed
   */
  public static ConfigValue exportedBy(Source source, Imports imports) {
    return exportedBy(source, imports, Paths.parent(source.path()));
  }

  /** As above, for a tool that runs in another folder. */
  public static ConfigValue exportedBy(Source source, Imports imports, String workingDirectory) {
    ScriptExports scripts = new ScriptExports(workingDirectory, imports);
    ConstantEvaluator evaluator = ConstantEvaluator.forConfiguration(scripts);
    Term module = ScriptExports.parse(source);
    Term exported = scripts.exported(module, "default");
    List<Layer> layers = new ArrayList<>();
    addChoices(evaluator, exported == null ? module : exported, false, layers);
    return new ConfigValue(evaluator, layers, module.place()).configuration();
  }

  /** Looks through functions, {@code withPlugin(config)} and {@code merge(a, b)}. */
  public ConfigValue configuration() {
    return new ConfigValue(evaluator, ConfigWrappers.unwrap(evaluator, layers), place());
  }

  public ConfigValue get(String key) {
    List<Layer> found = new ArrayList<>();
    for (Layer layer : layers) {
      List<Term> values = evaluator.slots.read(layer.term(), key, null);
      if (values == null && isOpaque(layer.term())) {
        found.add(new Layer(layer.term(), layer.conditional(), true));
      }
      List<Term> written = values == null ? List.of() : values;
      for (Term value : written) {
        // An unknown spread may have the key, but that makes no condition of what is written.
        boolean isChoice =
            value.is(Kind.SPREAD)
                || written.stream().filter(term -> !term.is(Kind.SPREAD)).toList().size() > 1;
        addChoices(evaluator, value, layer.conditional() || isChoice, found);
      }
    }
    return new ConfigValue(evaluator, found, place());
  }

  /** An object's properties in their order, or one without a key if the value is unknown. */
  public List<Property> properties() {
    Map<Object, List<Layer>> values = new LinkedHashMap<>();
    Map<Object, Place> places = new LinkedHashMap<>();
    for (Layer layer : layers) {
      boolean mayBeObject = evaluator.slots.isObject(layer.term()) || isOpaque(layer.term());
      for (Slot slot : mayBeObject ? evaluator.slots.properties(layer.term()) : List.<Slot>of()) {
        Object key = slot.key() == null ? new Object() : slot.key();
        List<Layer> value = values.computeIfAbsent(key, unused -> new ArrayList<>());
        boolean conditional = layer.conditional() || slot.conditional();
        if (!conditional && layers.size() == 1) {
          value.clear();
        }
        places.put(key, slot.name().place());
        addChoices(evaluator, slot.value(), conditional, value);
      }
    }
    List<Property> properties = new ArrayList<>();
    places.forEach(
        (key, place) ->
            properties.add(
                new Property(
                    key instanceof String name ? name : null,
                    place,
                    new ConfigValue(evaluator, values.getOrDefault(key, List.of()), place))));
    return properties;
  }

  /**
   * An array's elements, with one for each thing that a conditional element may be. A value that is
   * no array is its own only element.
   */
  public List<ConfigValue> elements() {
    List<Layer> found = new ArrayList<>();
    for (Layer layer : layers) {
      for (Slot slot : evaluator.slots.elements(layer.term())) {
        addChoices(evaluator, slot.value(), layer.conditional() || slot.conditional(), found);
      }
    }
    return each(found);
  }

  /** An element of an array that is written out, as the options are in {@code [name, options]}. */
  public ConfigValue at(int index) {
    List<Layer> found = new ArrayList<>();
    for (Layer layer : layers) {
      List<Term> items = layer.term().is(Kind.ARRAY) ? evaluator.elements(layer.term()) : List.of();
      if (index < items.size()) {
        addChoices(evaluator, items.get(index), layer.conditional(), found);
      }
    }
    return new ConfigValue(evaluator, found, place());
  }

  /** This value, as one that applies only under some condition. */
  public ConfigValue asConditional() {
    return new ConfigValue(
        evaluator,
        layers.stream().map(layer -> new Layer(layer.term(), true, layer.presumed())).toList(),
        owner);
  }

  /** Each thing that the value may be, or is merged from. */
  public List<ConfigValue> alternatives() {
    return each(layers);
  }

  /** Whether it is missing, null or undefined under every condition. */
  public boolean isAbsent() {
    return layers.isEmpty();
  }

  /** Whether it is seen to be set, and does not merely lie in something unknown if anywhere. */
  public boolean isWritten() {
    return layers.stream().anyMatch(layer -> !layer.presumed());
  }

  /** Whether it, or what holds it, is there only under some condition. */
  public boolean isConditional() {
    return layers.stream().anyMatch(Layer::conditional);
  }

  /** Whether only running code would tell what it is. The parts of a known value may be unknown. */
  public boolean isUnknown() {
    return layers.stream().anyMatch(layer -> isOpaque(layer.term()));
  }

  public boolean isObject() {
    return layers.stream().anyMatch(layer -> evaluator.slots.isObject(layer.term()));
  }

  public boolean isArray() {
    return layers.stream().anyMatch(layer -> evaluator.slots.isArray(layer.term()));
  }

  public boolean isFunction() {
    return layers.stream().anyMatch(layer -> layer.term().node().isFunction());
  }

  /** The string that it is whenever it is there. */
  public @Nullable String string() {
    return primitive() instanceof Json.Str text ? text.value() : null;
  }

  public @Nullable Boolean bool() {
    return primitive() instanceof Json.Bool flag ? flag.value() : null;
  }

  /** The string, number or boolean that it is whenever it is there. */
  public @Nullable Json primitive() {
    Constant known = null;
    for (int i = layers.size() - 1; i >= 0; i--) {
      Constant constant = evaluator.constant(layers.get(i).term());
      if (constant == null || (known != null && !known.code().equals(constant.code()))) {
        return null;
      }
      known = constant;
      if (!layers.get(i).conditional()) {
        break;
      }
    }
    return known == null ? null : known.json();
  }

  /** The known strings among its {@link #elements}. */
  public List<String> strings() {
    List<String> strings = new ArrayList<>();
    for (ConfigValue element : elements()) {
      String text = element.string();
      if (text != null) {
        strings.add(text);
      }
    }
    return strings;
  }

  /** A literal regular expression, or {@code new RegExp} of known strings. */
  public @Nullable Pattern pattern() {
    return layers.size() == 1 ? patternOf(layers.get(0).term()) : null;
  }

  /**
   * What it is or calls, if that comes from a package: {@code <webpack>.DefinePlugin} for {@code
   * new webpack.DefinePlugin()}, and {@code <vite-plugin-x>} for a default export.
   */
  public @Nullable String libraryName() {
    if (layers.size() != 1) {
      return null;
    }
    Term term = layers.get(0).term();
    String own = evaluator.names.of(term);
    return own == null && isCall(term) ? evaluator.names.of(term.at(term.node().callee())) : own;
  }

  /** The package whose default export it is or calls. */
  public @Nullable String packageName() {
    String name = libraryName();
    return name != null && name.startsWith("<") && name.endsWith(">")
        ? name.substring(1, name.length() - 1)
        : null;
  }

  /** The arguments, if it is the unknown result of a call or of {@code new}. */
  public List<ConfigValue> arguments() {
    List<ConfigValue> arguments = new ArrayList<>();
    if (layers.size() == 1 && isCall(layers.get(0).term())) {
      for (Term argument : layers.get(0).term().items()) {
        List<Layer> value = new ArrayList<>();
        addChoices(evaluator, argument, isConditional(), value);
        arguments.add(new ConfigValue(evaluator, value, argument.place()));
      }
    }
    return arguments;
  }

  /** Where it is written, which may be in a file that the configuration imports. */
  public Place place() {
    return layers.isEmpty() ? owner : layers.get(layers.size() - 1).term().place();
  }

  /**
   * A text that is the same whenever this value is read again, even through another file. Unlike
   * its place, it tells apart what one function returns for different arguments.
   */
  public String origin() {
    StringBuilder text = new StringBuilder();
    layers.forEach(layer -> layer.term().addOrigin(text, ORIGIN_DEPTH));
    return text.toString();
  }

  /** Adds all that a term may be, apart from null and undefined. */
  static void addChoices(
      ConstantEvaluator evaluator, Term term, boolean conditional, List<Layer> layers) {
    List<Term> choices = evaluator.choices.of(term);
    for (Term choice : choices) {
      if (!choice.isNullish()) {
        layers.add(new Layer(choice, conditional || choices.size() > 1, choice.is(Kind.SPREAD)));
      }
    }
  }

  private List<ConfigValue> each(List<Layer> list) {
    List<ConfigValue> values = new ArrayList<>();
    list.forEach(layer -> values.add(new ConfigValue(evaluator, List.of(layer), owner)));
    return values;
  }

  private static boolean isCall(Term term) {
    return term.is(Kind.CALL) || term.is(Kind.NEW);
  }

  private boolean isOpaque(Term term) {
    return !evaluator.slots.isObject(term)
        && !evaluator.slots.isArray(term)
        && !term.node().isFunction()
        && patternOf(term) == null
        && evaluator.constant(term) == null;
  }

  private @Nullable Pattern patternOf(Term term) {
    if (term.is(Kind.REGEX)) {
      String text = term.node().text();
      int end = text.lastIndexOf('/');
      return new Pattern(text.substring(1, end), text.substring(end + 1));
    }
    if (!isCall(term) || !term.node().callee().isGlobal("RegExp") || term.items().isEmpty()) {
      return null;
    }
    List<Term> arguments = term.items();
    String source = evaluator.string(arguments.get(0));
    String flags = arguments.size() > 1 ? evaluator.string(arguments.get(1)) : "";
    return source == null || flags == null ? null : new Pattern(source, flags);
  }
}
