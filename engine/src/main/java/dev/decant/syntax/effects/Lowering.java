package dev.decant.syntax.effects;

import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Program;
import dev.decant.syntax.Role;
import dev.decant.syntax.ScriptBlock;
import dev.decant.syntax.effects.LoadSummary.Step;
import dev.decant.syntax.facts.Export;
import dev.decant.syntax.facts.InteropCode;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a syntax tree into a {@link LoadSummary}. This class has the statements. */
final class Lowering {
  /** Deeper code is not followed. Hand-written code stays far below this. */
  private static final int MAX_DEPTH = 150;

  private final Program program;
  private final List<Span> sites = new ArrayList<>();
  private final @Nullable InteropCode plumbing;
  private final boolean defaultIsType;
  private int depth;
  final Variables variables;
  final Expressions expressions;
  final DeclarationLowering declarations;

  Lowering(Program program, ModuleFacts facts) {
    this.program = program;
    boolean compiledStars = facts.format() != ModuleFacts.Format.ESM && !facts.stars().isEmpty();
    plumbing = compiledStars ? new InteropCode(program) : null;
    defaultIsType = facts.exports().get("default") instanceof Export.Own own && own.typeOnly();
    variables = new Variables(program, facts);
    expressions = new Expressions(this, variables, facts);
    declarations = new DeclarationLowering(this, variables);
  }

  boolean hasTextAt(int offset, String text) {
    return program.source().text().startsWith(text, offset);
  }

  LoadSummary summary() {
    List<Step> steps = new ArrayList<>();
    List<Step> unhoisted = new ArrayList<>();
    boolean mayAwait = program.source().text().contains("await");
    for (Node node = program.root().firstChild(); node != null; node = node.nextSibling()) {
      Code code = runsOnLoad(node) && !isStarLoop(node) ? lower(node) : Code.UNDEFINED;
      // A module is asynchronous by its syntax, whether or not the await is reached ([[HasTLA]]).
      if (mayAwait && hasTopLevelAwait(node)) {
        code = Code.sequence(List.of(code, Code.of(Op.AWAIT, Code.UNDEFINED)));
      }
      if (!code.isLiteral()) {
        (isHoisted(node) ? steps : unhoisted).add(new Step(node.span(), code));
      }
    }
    steps.addAll(unhoisted);
    addDecoratorMetadata(steps);
    return new LoadSummary(
        steps,
        variables.toList(),
        variables.topLevelCount,
        declarations.functions,
        sites,
        expressions.replacesExports,
        /* isOutline= */ false);
  }

  private static boolean hasTopLevelAwait(Node statement) {
    List<Node> awaits = new ArrayList<>(0);
    statement.walk(
        node -> {
          if (node.is(Kind.AWAIT)
              || (node.is(Kind.FOR_OF) && node.has(Flag.ASYNC))
              || (node.is(Kind.VARIABLES) && node.text().equals("await using"))) {
            awaits.add(node);
          }
          return !node.isFunction();
        });
    return !awaits.isEmpty();
  }

  /** Compiled {@code export *} is followed through the module's facts instead. */
  private boolean isStarLoop(Node statement) {
    Node call = statement.firstChild();
    return call != null
        && call.is(Kind.CALL)
        && "forEach".equals(call.callee().keyName())
        && plumbing != null
        && plumbing.includes(statement);
  }

  /** A component's own script runs for each instance. */
  private boolean runsOnLoad(Node statement) {
    for (ScriptBlock block : program.blocks()) {
      if (block.content().contains(statement.start())) {
        return block.purpose() == ScriptBlock.Purpose.MODULE;
      }
    }
    return true;
  }

  /** With {@code emitDecoratorMetadata}, a decorated class reads the classes in its signatures. */
  private void addDecoratorMetadata(List<Step> steps) {
    for (Node use : program.typeUses()) {
      if (use.has(Flag.DECORATED) && !use.is(Kind.IMPORT_TYPE)) {
        steps.add(new Step(use.span(), lower(use)));
      }
    }
  }

  private static boolean isHoisted(Node statement) {
    boolean exported = statement.is(Kind.EXPORT_DECLARATION) || statement.is(Kind.EXPORT_DEFAULT);
    return (exported ? statement.declaration() : statement).is(Kind.FUNCTION_DECLARATION);
  }

  Code lower(@Nullable Node node) {
    if (node == null || node.has(Flag.AMBIENT)) {
      return Code.UNDEFINED;
    }
    if (depth == MAX_DEPTH) {
      return unknown(node, "has code that is nested too deeply to follow");
    }
    depth++;
    Code code = statement(node);
    depth--;
    return code;
  }

  private Code statement(Node node) {
    return switch (node.kind()) {
      case EXPRESSION_STATEMENT -> lower(node.firstChild());
      case BLOCK -> Code.sequence(block(node));
      case IF, CONDITIONAL -> branch(node);
      case FOR -> Code.of(Op.SEQUENCE, lower(node.init()), loop(node, Code.UNDEFINED));
      case WHILE, DO_WHILE -> loop(node, Code.UNDEFINED);
      case FOR_IN -> loopOver(node, Op.KEY_OF);
      case FOR_OF -> loopOver(node, Op.ELEMENT_OF);
      case RETURN -> Code.of(Op.RETURN, lower(node.firstChild()));
      case THROW -> Code.of(Op.THROW, lower(node.firstChild()));
      case SWITCH, MATCH, CASE, MATCH_CASE, LABELED -> Code.of(Op.MAYBE, block(node));
      case TRY -> attempt(node);
      case WITH -> unknown(node, "has a with statement");
      case VARIABLES -> Code.sequence(block(node));
      case DECLARATOR -> declarations.declarator(node);
      case FUNCTION_DECLARATION -> declarations.functionDeclaration(node);
      case FUNCTION_EXPRESSION, ARROW -> declarations.function(node);
      case CLASS_DECLARATION, CLASS_EXPRESSION -> declarations.classOf(node);
      case ENUM -> declarations.enumOf(node);
      case NAMESPACE -> declarations.namespace(node);
      case IMPORT_EQUALS -> declarations.importEquals(node);
      case EXPORT_DECLARATION -> lower(node.declaration());
      case EXPORT_DEFAULT ->
          defaultIsType ? Code.UNDEFINED : declarations.exportDefault(node.declaration());
      case EXPORT_ASSIGNMENT ->
          expressions.assign(Code.member(variables.module, "exports"), lower(node.expression()));
      case IMPORT, EXPORT_NAMED, EXPORT_ALL, TYPE_DECLARATION, EMPTY, DEBUGGER, BREAK, CONTINUE ->
          Code.UNDEFINED;
      default -> expressions.lower(node);
    };
  }

  /** The children that do anything, function declarations first. */
  List<Code> block(Node parent) {
    List<Code> codes = new ArrayList<>(4);
    int hoisted = 0;
    for (Node node = parent.firstChild(); node != null; node = node.nextSibling()) {
      Code code = lower(node);
      if (!code.isLiteral()) {
        codes.add(isHoisted(node) ? hoisted++ : codes.size(), code);
      }
    }
    return codes;
  }

  private Code branch(Node node) {
    return Code.of(
        Op.IF, List.of(lower(node.test()), lower(node.consequent()), lower(node.alternate())));
  }

  private Code loop(Node node, Code first) {
    Code test = lower(node.test());
    Code body = Code.of(Op.MAYBE, lower(node.body()));
    return Code.of(Op.LOOP, List.of(first, test, body, lower(node.find(Role.UPDATE))));
  }

  private Code loopOver(Node node, Op each) {
    Node left = node.left();
    Code source = lower(node.right());
    Code item = Code.of(each, node.has(Flag.ASYNC) ? Code.of(Op.AWAIT, source) : source);
    return loop(
        node,
        left.is(Kind.VARIABLES)
            ? Code.of(Op.ASSIGN, lower(left.get(Role.ITEM).id()), item)
            : expressions.assign(lower(left), item));
  }

  private Code attempt(Node node) {
    Node handler = node.find(Role.HANDLER);
    Code body =
        Code.of(handler == null ? Op.MAYBE : Op.TRY, StorageProbe.excuse(lower(node.body())));
    Code recovery = Code.UNDEFINED;
    if (handler != null) {
      Code error = Code.of(Op.ASSIGN, lower(handler.find(Role.PARAMETER)), Code.of(Op.UNSEEN));
      recovery = Code.of(Op.MAYBE, error, lower(handler.body()));
    }
    return Code.of(Op.SEQUENCE, List.of(body, recovery, lower(node.find(Role.FINALIZER))));
  }

  /** Lets top-level code be blamed by itself instead of with its whole statement. */
  Code site(Node node, Code code) {
    if (!variables.atTopLevel()) {
      return code;
    }
    sites.add(node.span());
    return new Code(Op.SITE, "", sites.size() - 1, List.of(code));
  }

  Code unknown(Node root, String cause) {
    List<Code> mentions = new ArrayList<>();
    root.walk(
        node -> {
          if (node.is(Kind.IDENTIFIER) && node.binding() != null) {
            mentions.add(variables.of(node));
          }
          return true;
        });
    return new Code(Op.UNKNOWN, cause, 0, mentions);
  }
}
