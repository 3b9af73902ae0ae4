package dev.decant.graph;

import java.util.Locale;
import java.util.Set;

/**
 * The imports that are no script and only give data, a URL or styles. Any other file, such as a
 * native add-on or a template that a loader compiles, may run code as it loads.
 */
public final class InertAssets {
  private static final Set<String> EXTENSIONS =
      Set.of(
          ("json json5 jsonc geojson topojson webmanifest yaml yml toml xml csv tsv txt md html htm"
                  + " graphql gql sql po properties ftl glsl vert frag wgsl"
                  + " svg png apng jpg jpeg jfif gif webp avif jxl ico cur bmp tif tiff"
                  + " woff woff2 ttf otf eot mp3 mp4 m4a aac flac wav ogg opus webm mov vtt"
                  + " pdf zip glb gltf lottie riv")
              .split(" ", -1));

  /** The queries by which Vite and webpack ask for a file's text or address, or for a worker. */
  private static final Set<String> QUERIES =
      Set.of("raw", "url", "inline", "no-inline", "worker", "sharedworker", "init");

  private InertAssets() {}

  /** Also true of such a file that is missing, since a build step often makes it. */
  public static boolean includes(Module module) {
    String path = module.path();
    int query = path.lastIndexOf('?');
    if (query >= 0) {
      for (String parameter : path.substring(query + 1).split("&", -1)) {
        if (QUERIES.contains(parameter)) {
          return true;
        }
      }
      path = path.substring(0, query);
    }
    int fragment = path.indexOf('#', path.lastIndexOf('/') + 1);
    String file = fragment < 0 ? path : path.substring(0, fragment);
    int dot = file.lastIndexOf('.');
    // A package may be called anything, such as highlight.json.
    boolean isFileName = dot >= 0 && file.contains("/");
    return isFileName
        && (FileKinds.isStylesheet(file)
            || EXTENSIONS.contains(file.substring(dot + 1).toLowerCase(Locale.ROOT)));
  }
}
