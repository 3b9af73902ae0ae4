package dev.decant.rules.model;

import dev.decant.host.Regex;
import dev.decant.syntax.facts.Request;
import java.util.List;

/**
 * What a new specifier is made from.
 *
 * @param match of the rule's pattern in the request's specifier
 * @param member empty unless a member is being placed
 * @param memberGroups of the pattern that chose a template for the member
 */
public record Subject(
    Draft file, Request request, Regex.Match match, String member, List<String> memberGroups) {
  public Subject(Draft file, Request request, Regex.Match match) {
    this(file, request, match, "", List.of());
  }

  public String specifier() {
    return request.specifier();
  }

  public Subject withMember(String name) {
    return new Subject(file, request, match, name, memberGroups);
  }

  public Subject withMemberGroups(List<String> groups) {
    return new Subject(file, request, match, member, groups);
  }

  /** The specifier with other text in the place of the matched part. */
  public String splice(String text) {
    return specifier().substring(0, match.start()) + text + specifier().substring(match.end());
  }
}
