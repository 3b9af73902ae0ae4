package dev.decant.rules.kinds;

import dev.decant.rules.kinds.Library.Trait;
import dev.decant.rules.model.Draft;
import dev.decant.rules.model.Refusal;
import dev.decant.syntax.Binding;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.edit.ClauseEntry;
import dev.decant.syntax.edit.FreshNames;
import dev.decant.syntax.edit.ImportStatement;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.ImportedName.Usage;
import dev.decant.syntax.facts.MemberUse;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Edit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Splits a file's imports and re-exports into one statement for each member. */
final class MemberStatements {
  private final Draft file;
  private @Nullable FreshNames names;

  MemberStatements(Draft file) {
    this.file = file;
  }

  void split(MemberPlaces places) {
    Request request = places.request();
    Library library = places.library();
    boolean otherForm = request.kind() == Request.Kind.REEXPORT && !library.has(Trait.REEXPORTS);
    if (!otherForm && !(request.attributes() != null && library.has(Trait.ALL_OR_NOTHING))) {
      new Split(places).run();
    }
  }

  private FreshNames names() {
    if (names == null) {
      names = new FreshNames(file.source(), List.of());
    }
    return names;
  }

  /** The work on one statement. */
  private final class Split {
    private final MemberPlaces places;
    private final Library library;
    private final Request request;
    private final boolean reexport;
    private final List<ClauseEntry> staying = new ArrayList<>();
    private final List<ImportStatement> moved = new ArrayList<>();
    private final List<Edit> reads = new ArrayList<>();
    private boolean keepsWhole;

    Split(MemberPlaces places) {
      this.places = places;
      this.library = places.library();
      this.request = places.request();
      this.reexport = request.kind() == Request.Kind.REEXPORT;
    }

    void run() {
      List<ClauseEntry> entries = ClauseEntry.of(file.source(), request);
      for (int i = 0; i < entries.size(); i++) {
        place(request.names().get(i), entries.get(i));
      }
      boolean unchanged = moved.isEmpty() && staying.size() == entries.size();
      if (unchanged || (keepsWhole && library.has(Trait.ALL_OR_NOTHING))) {
        return;
      }
      List<ImportStatement> statements = ClauseEditor.statements(request, staying);
      statements.addAll(moved);
      ClauseEditor.rewrite(file, request, statements);
      reads.forEach(edit -> file.replace(edit.span(), edit.replacement()));
    }

    private void place(ImportedName name, ClauseEntry entry) {
      boolean whole = name.isNamespace() || name.imported().equals("default");
      if (!reexport
          && name.usage() == Usage.NONE
          && library.has(Trait.DROPS_UNUSED)
          && name.modifier().isEmpty()) {
        return;
      }
      if (ClauseEditor.isType(file, request, name)) {
        staying.add(entry.asType());
      } else if (whole) {
        placeWhole(name, entry);
      } else if (!move(name.imported(), entry.importing(places.exportOf(name.imported())))) {
        staying.add(entry);
      }
    }

    private void placeWhole(ImportedName name, ClauseEntry entry) {
      Trait byLocalName =
          name.isNamespace() ? Trait.NAMESPACE_BY_LOCAL_NAME : Trait.DEFAULT_BY_LOCAL_NAME;
      if (library.has(byLocalName) && move(name.local(), entry)) {
        return;
      }
      if (!reexport && library.has(Trait.REFUSES_WRAPPING)) {
        refuseWrapping(name);
      }
      if (!reexport && library.has(Trait.READS) && moveReads(name, entry)) {
        return;
      }
      if (library.has(Trait.REFUSES_BINDING) && !places.isMemberModule(name.local())) {
        throw places.fullImport();
      }
      keepsWhole = true;
      staying.add(entry);
    }

    private void refuseWrapping(ImportedName name) {
      Binding binding = Objects.requireNonNull(file.program().scope().own(name.local()));
      for (Node use : binding.references()) {
        if (use.role() == Role.CALLEE
            || (use.role() == Role.OBJECT && "chain".equals(use.parent().keyName()))) {
          Refusal chain = MemberFiles.chain();
          file.error(use.parent().span(), chain.complaint(), chain.remedy());
        }
      }
    }

    private boolean move(String member, ClauseEntry entry) {
      MemberPlaces.Home home = places.homeOf(member);
      if (home != null) {
        add(home, entry);
      }
      return home != null;
    }

    private void add(MemberPlaces.Home home, ClauseEntry entry) {
      moved.add(
          new ImportStatement(
              reexport, "", List.of(entry), home.specifier(), request.attributes()));
      if (home.style() != null && library.has(Trait.BINDS_STYLES)) {
        ClauseEntry sheet =
            new ClauseEntry("default", names().forMember("_", entry.local() + "Css", false), "");
        moved.add(new ImportStatement(false, "", List.of(sheet), home.style(), null));
      } else if (home.style() != null) {
        moved.add(ImportStatement.bare(home.style(), null));
      }
    }

    /** Turns each {@code _.map} into an import, if the binding is used in no other way. */
    private boolean moveReads(ImportedName name, ClauseEntry entry) {
      if (name.members() == null
          || name.members().isEmpty()
          || places.isMemberModule(name.local())) {
        return false;
      }
      Map<String, List<MemberUse>> uses = new LinkedHashMap<>();
      Map<String, MemberPlaces.Home> homes = new HashMap<>();
      boolean inTypes = false;
      for (MemberUse use : name.members()) {
        if (use.role() == MemberUse.Role.TYPE) {
          inTypes = true;
        } else if (!use.name().equals("default")
            && homes.computeIfAbsent(use.name(), places::homeOf) != null) {
          uses.computeIfAbsent(use.name(), member -> new ArrayList<>()).add(use);
        } else {
          return false;
        }
      }
      if (inTypes) {
        staying.add(entry.asType());
      }
      uses.forEach((member, all) -> moveRead(name, Objects.requireNonNull(homes.get(member)), all));
      return true;
    }

    private void moveRead(ImportedName owner, MemberPlaces.Home home, List<MemberUse> uses) {
      String member = uses.get(0).name();
      boolean tag = uses.stream().anyMatch(use -> use.role() == MemberUse.Role.JSX_TAG);
      String local = names().forMember(owner.local(), member, tag);
      add(home, new ClauseEntry(places.exportOf(member), local, ""));
      uses.forEach(use -> reads.add(new Edit(use.span(), local)));
    }
  }
}
