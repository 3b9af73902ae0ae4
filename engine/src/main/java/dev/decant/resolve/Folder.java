package dev.decant.resolve;

import dev.decant.host.FileSystem.EntryKind;
import dev.decant.resolve.FileCache.LinkTarget;
import dev.decant.text.Paths;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A folder that may or may not exist. Everything about it follows from its own listing and its
 * parent's, so letter case counts on every system, and only links cost a further call to the disk.
 */
final class Folder {
  private static final String MISSING = "";
  private static final String NODE_MODULES = "/node_modules";

  private final FileCache cache;
  private final String path;
  private final @Nullable Folder parent;
  private final @Nullable String installedRoot;

  private volatile @Nullable String realPath;
  private volatile @Nullable Listing listing;
  private volatile @Nullable PackageJson scope;
  private volatile boolean scopeIsKnown;

  Folder(FileCache cache, String path, @Nullable Folder parent) {
    this.cache = cache;
    this.path = path;
    this.parent = parent;
    this.installedRoot = parent == null ? null : parent.installedRootOf(path);
  }

  private @Nullable String installedRootOf(String child) {
    boolean holdsPackages =
        path.endsWith(NODE_MODULES)
            || (parent != null
                && parent.path.endsWith(NODE_MODULES)
                && path.startsWith("/@", parent.path.length()));
    return holdsPackages || child.endsWith(NODE_MODULES) ? child : installedRoot;
  }

  String path() {
    return path;
  }

  @Nullable Folder parent() {
    return parent;
  }

  Folder child(String name) {
    return cache.folder(Paths.child(path, name));
  }

  boolean exists() {
    return !realPath().equals(MISSING);
  }

  /** This folder with every link followed; itself if it does not exist. */
  Folder real() {
    String real = realPath();
    return real.equals(path) || real.equals(MISSING) ? this : cache.folder(real);
  }

  boolean isInstalled() {
    return real().installedRoot != null;
  }

  boolean hasFile(String name) {
    return kind(name) == EntryKind.FILE;
  }

  boolean hasFolder(String name) {
    return kind(name) == EntryKind.DIRECTORY;
  }

  boolean hasLink(String name) {
    return listing().kind(name) == EntryKind.SYMLINK;
  }

  /** Whether the entry is reached through no link at all, so that its path is its real path. */
  boolean holdsDirectly(String name) {
    return realPath().equals(path) && !hasLink(name);
  }

  /** The real path of an entry that exists. */
  String realPathOf(String name) {
    String entry = Paths.child(realPath(), name);
    return hasLink(name) ? cache.follow(entry).map(LinkTarget::path).orElse(entry) : entry;
  }

  List<String> sortedNames() {
    return listing().sortedNames();
  }

  boolean hasName(Predicate<String> test) {
    for (String name : listing().entries().keySet()) {
      if (test.test(name)) {
        return true;
      }
    }
    return false;
  }

  boolean isRepositoryRoot() {
    return listing().kind(".git") != null;
  }

  /** See {@link Listing#namesakes}. */
  List<String> namesakes(String stem) {
    return listing().namesakes(stem);
  }

  /** Whether a package's name may mean something else here than in the folder above. */
  boolean bearsOnNames() {
    return hasFile("package.json")
        || hasFolder("node_modules")
        || hasFile(Workspace.PNPM_FILE)
        || path.equals(installedRoot);
  }

  /** This very folder's package.json. */
  @Nullable PackageJson manifest() {
    return hasFile("package.json") ? cache.manifest(this) : null;
  }

  /** Node's LOOKUP_PACKAGE_SCOPE: the nearest package.json, whether or not it has a name. */
  @Nullable PackageJson scope() {
    if (!scopeIsKnown) {
      scope = findScope();
      scopeIsKnown = true;
    }
    return scope;
  }

  /** The package that this folder is part of; see {@link Resolver#packageOf}. */
  @Nullable PackageJson owner() {
    String installed = installedRoot();
    PackageJson root = installed == null ? null : cache.folder(installed).manifest();
    if (root != null) {
      return root;
    }
    for (PackageJson next = scope(); next != null; next = scopeAbove(next)) {
      if (next.name() != null) {
        return next;
      }
    }
    return scope();
  }

  /** The nearest package.json above another. */
  @Nullable PackageJson scopeAbove(PackageJson manifest) {
    Folder above = cache.folder(manifest.directory()).parent;
    return above == null ? null : above.scope();
  }

  /** The folder that a package manager put in node_modules, if this one lies in such. */
  @Nullable String installedRoot() {
    return installedRoot;
  }

  private @Nullable PackageJson findScope() {
    if (path.endsWith(NODE_MODULES)) {
      return null;
    }
    PackageJson own = manifest();
    return own != null || parent == null ? own : parent.scope();
  }

  private @Nullable EntryKind kind(String name) {
    EntryKind kind = listing().kind(name);
    if (kind == EntryKind.SYMLINK) {
      kind = cache.follow(Paths.child(realPath(), name)).map(LinkTarget::kind).orElse(null);
    }
    if (kind == null) {
      cache.noteMissing(this, name);
    }
    return kind;
  }

  private Listing listing() {
    Listing known = listing;
    if (known == null) {
      known = exists() ? cache.listing(realPath()) : Listing.NONE;
      listing = known;
    }
    return known;
  }

  private String realPath() {
    String known = realPath;
    if (known == null) {
      known = parent == null ? path : findIn(parent);
      realPath = known;
    }
    return known;
  }

  private String findIn(Folder above) {
    String name = Paths.name(path);
    if (above.hasFolder(name)) {
      return above.holdsDirectly(name) ? path : above.realPathOf(name);
    }
    // A folder may be entered but not listed, and Windows lists no short names such as RUNNER~1.
    boolean mayBeHidden =
        above.exists() && (above.listing() == Listing.NONE || name.indexOf('~') > 0);
    return mayBeHidden ? cache.follow(path).map(LinkTarget::path).orElse(MISSING) : MISSING;
  }
}
