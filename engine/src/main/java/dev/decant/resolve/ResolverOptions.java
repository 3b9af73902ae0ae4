package dev.decant.resolve;

import java.util.List;

/**
 * How a host resolves. The defaults accept whatever a bundler would, and take the file that Node
 * would.
 *
 * @param aliases the first that matches applies
 * @param extensions in the order to try, such as {@code .ios.js}; empty for the usual ones
 * @param conditions besides {@code default}. Each request adds {@code import} or {@code require},
 *     unless one of the two is listed here.
 * @param mainFields in order; {@code browser} and {@code react-native} also turn on those fields'
 *     maps of replacements
 * @param modules folder names to look for above the importer, and absolute folders
 * @param hostIsKnown whether these options are all there is to know, so that no choice is left open
 * @param externals specifiers to leave unresolved: a name with its subpaths, or a pattern with one
 *     {@code *}
 */
public record ResolverOptions(
    List<Alias> aliases,
    List<String> extensions,
    List<String> conditions,
    List<String> mainFields,
    List<String> modules,
    boolean preserveSymlinks,
    boolean hostIsKnown,
    List<String> externals) {

  public ResolverOptions {
    aliases = List.copyOf(aliases);
    extensions = List.copyOf(extensions);
    conditions = List.copyOf(conditions);
    mainFields = List.copyOf(mainFields);
    modules = List.copyOf(modules);
    externals = List.copyOf(externals);
  }

  public static ResolverOptions defaults() {
    return new ResolverOptions(
        List.of(),
        List.of(),
        List.of("node"),
        List.of("main"),
        List.of("node_modules"),
        false,
        false,
        List.of());
  }

  public ResolverOptions withAliases(List<Alias> value) {
    return new ResolverOptions(
        value,
        extensions,
        conditions,
        mainFields,
        modules,
        preserveSymlinks,
        hostIsKnown,
        externals);
  }

  public ResolverOptions withExtensions(List<String> value) {
    return new ResolverOptions(
        aliases, value, conditions, mainFields, modules, preserveSymlinks, hostIsKnown, externals);
  }

  public ResolverOptions withConditions(List<String> value) {
    return new ResolverOptions(
        aliases, extensions, value, mainFields, modules, preserveSymlinks, hostIsKnown, externals);
  }

  public ResolverOptions withMainFields(List<String> value) {
    return new ResolverOptions(
        aliases, extensions, conditions, value, modules, preserveSymlinks, hostIsKnown, externals);
  }

  public ResolverOptions withModules(List<String> value) {
    return new ResolverOptions(
        aliases,
        extensions,
        conditions,
        mainFields,
        value,
        preserveSymlinks,
        hostIsKnown,
        externals);
  }

  public ResolverOptions withPreserveSymlinks(boolean value) {
    return new ResolverOptions(
        aliases, extensions, conditions, mainFields, modules, value, hostIsKnown, externals);
  }

  public ResolverOptions withHostIsKnown(boolean value) {
    return new ResolverOptions(
        aliases, extensions, conditions, mainFields, modules, preserveSymlinks, value, externals);
  }

  public ResolverOptions withExternals(List<String> value) {
    return new ResolverOptions(
        aliases, extensions, conditions, mainFields, modules, preserveSymlinks, hostIsKnown, value);
  }
}
