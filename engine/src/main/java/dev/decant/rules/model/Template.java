package dev.decant.rules.model;

import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Setting;
import dev.decant.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Text with slots. Each dialect has its own delimiters and its own names for the slots. */
public final class Template implements Mapper {
  /** A part of a template. */
  public interface Slot {
    String fill(Subject subject);
  }

  private final List<Slot> parts;

  public Template(List<Slot> parts) {
    this.parts = parts;
  }

  /**
   * Reads a setting's text.
   *
   * @param slots gives the slot for what stands between the delimiters, or throws
   */
  public static Template parse(
      Setting setting, String open, String close, Function<String, Slot> slots) {
    List<Slot> parts = new ArrayList<>();
    List<String> pieces = split(setting, open, close);
    for (int i = 0; i < pieces.size(); i++) {
      parts.add(i % 2 == 0 ? text(pieces.get(i)) : slots.apply(pieces.get(i)));
    }
    return new Template(parts);
  }

  /** The texts and, between each two of them, the contents of a slot. */
  public static List<String> split(Setting setting, String open, String close) {
    String text = setting.string();
    List<String> pieces = new ArrayList<>();
    int from = 0;
    for (int start = text.indexOf(open); start >= 0; start = text.indexOf(open, from)) {
      int end = text.indexOf(close, start + open.length());
      if (end < 0) {
        throw setting.error("has a " + open + " that is never closed", null);
      }
      pieces.add(text.substring(from, start));
      pieces.add(text.substring(start + open.length(), end).trim());
      from = end + close.length();
    }
    pieces.add(text.substring(from));
    return pieces;
  }

  public static Slot text(String text) {
    return subject -> text;
  }

  public static boolean isNumber(String text) {
    return !text.isEmpty() && text.length() < 4 && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  /** Checks that a pattern with this many groups has the one that a template names. */
  public static int group(Setting template, String number, int groups) {
    int index = Integer.parseInt(number);
    if (index > groups) {
      throw template.error("uses group " + index + ", but its pattern has " + groups, null);
    }
    return index;
  }

  public static Slot capture(int index) {
    return subject -> {
      List<String> groups = subject.match().groups();
      return index < groups.size() ? groups.get(index) : "";
    };
  }

  public static Slot cased(Slot slot, Casing casing) {
    return subject -> casing.apply(slot.fill(subject));
  }

  public static InputException unknown(Setting template, String name, Collection<String> known) {
    return template.error(
        "has the unknown placeholder or filter " + Json.quote(name), Spelling.suggest(name, known));
  }

  @Override
  public String map(Subject subject) {
    StringBuilder text = new StringBuilder();
    for (Slot part : parts) {
      text.append(part.fill(subject));
    }
    return text.toString();
  }
}
