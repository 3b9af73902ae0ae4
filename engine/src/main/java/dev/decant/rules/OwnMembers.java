package dev.decant.rules;

import dev.decant.rules.kinds.Library;
import dev.decant.rules.kinds.Library.Trait;
import dev.decant.rules.kinds.MemberFiles;
import dev.decant.rules.kinds.MembersRule;
import dev.decant.rules.model.Callback;
import dev.decant.rules.model.Mapper;
import dev.decant.rules.model.Reading;
import dev.decant.rules.model.Rule;
import dev.decant.rules.model.Selector;
import dev.decant.rules.model.Subject;
import dev.decant.rules.model.Template;
import dev.decant.text.Json;
import dev.decant.text.Setting;
import dev.decant.text.Setting.Keys;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a {@code members} rule. */
record OwnMembers(OwnValues values, Keys keys, Selector selector) {
  private enum Exported {
    DEFAULT,
    NAMED
  }

  private enum FullImport {
    ALLOW,
    ERROR
  }

  Rule read() {
    Set<Trait> traits = EnumSet.of(Trait.REEXPORTS, Trait.CALLS, Trait.READS);
    if (keys.get("export").choice(Exported.values()) == Exported.NAMED) {
      traits.add(Trait.NAMED);
    }
    if (keys.get("fullImport").choice(FullImport.values()) == FullImport.ERROR) {
      traits.add(Trait.REFUSES_BINDING);
      traits.add(Trait.REFUSES_WHOLE);
    }
    Setting style = keys.get("style");
    Mapper sheet = style.isPresent() ? mapper(style, 0) : subject -> null;
    Library library =
        new Library(selector, path(keys.get("to")), (member, path) -> sheet.map(member), traits);
    return new MembersRule(List.of(library));
  }

  private Mapper path(Setting to) {
    if (!to.isPresent()) {
      return new MemberFiles(null);
    }
    if (!(to.json() instanceof Json.Obj) || Callback.isOne(to)) {
      return mapper(to, 0);
    }
    List<Map.Entry<Selector, Mapper>> choices = new ArrayList<>();
    to.map(template -> template)
        .forEach(
            (pattern, template) -> {
              Selector member = values.reading().regex(template, "^(?:" + pattern + ")$", "");
              choices.add(Map.entry(member, mapper(template, member.groups())));
            });
    return Library.byMember(choices, subject -> null);
  }

  private Mapper mapper(Setting setting, int memberGroups) {
    if (Reading.isOff(setting)) {
      return subject -> null;
    }
    if (Callback.isOne(setting)) {
      Callback function = values.reading().callback(setting);
      return subject ->
          function.text(Json.of(subject.member()), Callback.strings(subject.match().groups()));
    }
    Map<String, Template.Slot> slots = new HashMap<>();
    slots.put("member", Subject::member);
    for (int i = 1; i <= memberGroups; i++) {
      int group = i;
      slots.put("member." + i, subject -> subject.memberGroups().get(group));
    }
    return OwnValues.fromFolderOf(setting, values.template(setting, selector, slots));
  }
}
