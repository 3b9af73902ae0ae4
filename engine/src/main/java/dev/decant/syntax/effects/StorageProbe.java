package dev.decant.syntax.effects;

import java.util.ArrayList;
import java.util.List;

/**
 * The usual test for whether Web Storage works: in a {@code try}, set an item and remove it at
 * once. It leaves nothing behind.
 */
final class StorageProbe {
  private StorageProbe() {}

  /** The body of a {@code try}, with the two calls of any such test marked. */
  static Code excuse(Code body) {
    for (int i = 1; body.is(Op.SEQUENCE) && i < body.parts().size(); i++) {
      Code set = withoutSite(body.part(i - 1));
      Code remove = withoutSite(body.part(i));
      if (calls(set, "setItem") && calls(remove, "removeItem") && sameItem(set, remove)) {
        List<Code> parts = new ArrayList<>(body.parts());
        parts.set(i - 1, new Code(Op.CALL, "", Code.STORAGE_PROBE, set.parts()));
        parts.set(i, new Code(Op.CALL, "", Code.STORAGE_PROBE, remove.parts()));
        return Code.sequence(parts);
      }
    }
    return body;
  }

  private static Code withoutSite(Code code) {
    return code.is(Op.SITE) ? code.part(0) : code;
  }

  private static boolean calls(Code call, String method) {
    return call.is(Op.CALL)
        && call.parts().size() > 1
        && call.part(0).is(Op.MEMBER)
        && call.part(0).part(1).text().equals(method);
  }

  private static boolean sameItem(Code set, Code remove) {
    Code key = set.part(1);
    return (key.is(Op.STRING) || key.is(Op.VARIABLE))
        && key.equals(remove.part(1))
        && set.part(0).part(0).equals(remove.part(0).part(0));
  }
}
