package dev.decant.graph.effects;

import java.util.List;
import java.util.Set;

/**
 * The names that browsers and Node put on the global object, beyond those whose behaviour {@code
 * _globals.json} describes. Code that cannot be followed is taken not to replace them.
 */
final class PlatformGlobals {
  private static final List<String> INTERFACE_PREFIXES =
      List.of("HTML", "SVG", "CSS", "DOM", "WebKit", "webkit");

  private static final Set<String> NAMES =
      Set.of(
          ("AbortSignal Atomics BroadcastChannel Bun CanvasRenderingContext2D ClipboardItem DataView Deno Document"
                  + " DocumentFragment Element File FileList FileReader FontFace FormData Image InputEvent"
                  + " InstallTrigger KeyboardEvent MessageChannel MouseEvent Node NodeList Notification"
                  + " OffscreenCanvas Path2D PointerEvent Range ReadableStream Request Response ShadowRoot"
                  + " SharedArrayBuffer TouchEvent WebAssembly WebSocket Window Worker WorkerGlobalScope"
                  + " XMLHttpRequest cancelAnimationFrame chrome clearImmediate clearInterval clearTimeout"
                  + " customElements devicePixelRatio getComputedStyle history indexedDB innerHeight innerWidth"
                  + " localStorage module netscape ontouchstart opera parent safari screen sessionStorage"
                  + " showOpenFilePicker top visualViewport")
              .split(" ", -1));

  private PlatformGlobals() {}

  static boolean has(String name) {
    return NAMES.contains(name) || INTERFACE_PREFIXES.stream().anyMatch(name::startsWith);
  }
}
