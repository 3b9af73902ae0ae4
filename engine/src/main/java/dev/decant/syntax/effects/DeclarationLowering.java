package dev.decant.syntax.effects;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.effects.LoadSummary.Function;
import java.util.ArrayList;
import java.util.List;

/** Lowers variables, functions, classes, enums and namespaces. */
final class DeclarationLowering {
  private final Lowering lowering;
  private final Variables variables;
  final List<Function> functions = new ArrayList<>();

  DeclarationLowering(Lowering lowering, Variables variables) {
    this.lowering = lowering;
    this.variables = variables;
  }

  /** Whether the name is only declared to exist, which makes it a global. */
  static boolean isAmbient(Binding binding) {
    if (!binding.scope().isModule()) {
      return false;
    }
    for (Node id : binding.declarations()) {
      Node declaration = id.parent().is(Kind.DECLARATOR) ? id.parent().parent() : id.parent();
      if (!declaration.has(Flag.AMBIENT) && !declaration.is(Kind.TYPE_DECLARATION)) {
        return false;
      }
    }
    return true;
  }

  private static Code assign(Code target, Code value) {
    return Code.of(Op.ASSIGN, target, value);
  }

  private Code declare(Code target, Code value) {
    variables.noteDeclaration(target, value, functions);
    return assign(target, value);
  }

  Code declarator(Node node) {
    Node init = node.init();
    if (init == null) {
      return Code.UNDEFINED;
    }
    Code assignment = declare(lowering.lower(node.id()), lowering.lower(init));
    if (!node.parent().text().endsWith("using")) {
      return assignment;
    }
    return new Code(Op.UNKNOWN, "disposes of a resource", 0, List.of(assignment));
  }

  Code exportDefault(Node declaration) {
    Code value = lowering.lower(declaration);
    if (declaration.is(Kind.TYPE_DECLARATION)
        || (declaration.id() != null && value.is(Op.ASSIGN))) {
      return value;
    }
    return assign(Code.member(variables.exports, "default"), value);
  }

  Code importEquals(Node node) {
    Code require = lowering.expressions.require(node.source());
    Code value = require != null ? require : lowering.lower(node.init());
    return node.has(Flag.TYPE_ONLY) ? Code.UNDEFINED : assign(lowering.lower(node.id()), value);
  }

  Code functionDeclaration(Node node) {
    if (node.body() == null) {
      return Code.UNDEFINED;
    }
    return node.id() == null ? function(node) : declare(lowering.lower(node.id()), function(node));
  }

  Code function(Node node) {
    variables.enter(node, runsAtOnce(node));
    Node id = node.id();
    Code self = node.is(Kind.FUNCTION_EXPRESSION) ? lowering.lower(id) : Code.UNDEFINED;
    List<Code> parameters = new ArrayList<>(2);
    List<Code> prologue = new ArrayList<>(0);
    Code body = Code.UNDEFINED;
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      if (child.role() == Role.PARAMETER) {
        parameters.add(lowering.lower(child));
        addParameterProperty(child, prologue);
      } else if (child.role() == Role.BODY) {
        Code code = lowering.lower(child);
        body = child.is(Kind.BLOCK) ? code : Code.of(Op.RETURN, code);
      }
    }
    boolean arrow = node.is(Kind.ARROW);
    functions.add(
        new Function(
            functions.size(),
            id == null ? "" : id.text(),
            self,
            parameters,
            Code.sequence(prologue),
            body,
            arrow,
            node.has(Flag.ASYNC),
            node.has(Flag.GENERATOR),
            node.has(Flag.NO_SIDE_EFFECTS),
            variables.leave(arrow)));
    return Code.leaf(Op.FUNCTION, "", functions.size() - 1);
  }

  private static boolean runsAtOnce(Node function) {
    Node call = function.parent();
    if (!call.is(Kind.CALL)) {
      return false;
    }
    String method = call.callee().is(Kind.MEMBER) ? call.callee().keyName() : null;
    return function.role() == Role.CALLEE || (method != null && Mutators.callsBackAtOnce(method));
  }

  private void addParameterProperty(Node parameter, List<Code> prologue) {
    Node plain = parameter.is(Kind.DECORATED_PARAMETER) ? parameter.expression() : parameter;
    Node name = plain.is(Kind.DEFAULT) ? plain.left() : plain;
    int flag = Flag.PARAMETER_PROPERTY;
    if (parameter.has(flag) || plain.has(flag) || name.has(flag)) {
      prologue.add(assign(Code.member(Code.THIS, name.text()), lowering.lower(name)));
    }
  }

  Code classOf(Node node) {
    Code constructor = Code.UNDEFINED;
    List<Code> fields = new ArrayList<>();
    List<Code> statics = new ArrayList<>();
    List<Code> members = new ArrayList<>();
    addDecorators(node, 0, members);
    for (Node member : node.items()) {
      addDecorators(member, member.is(Kind.FIELD) ? Code.OF_FIELD : Code.OF_METHOD, members);
      if (member.is(Kind.STATIC_BLOCK)) {
        statics.add(lowering.lower(member.body()));
      } else if (member.is(Kind.FIELD)) {
        addField(member, fields, statics);
      } else if (!member.has(Flag.AMBIENT) && member.get(Role.VALUE).body() != null) {
        member
            .get(Role.VALUE)
            .parameters()
            .forEach(parameter -> addDecorators(parameter, Code.OF_METHOD, members));
        if (isConstructor(member)) {
          constructor = lowering.lower(member.value());
        } else {
          members.add(lowering.lower(member));
        }
      }
    }
    Code name = lowering.lower(node.id());
    Code superclass = lowering.lower(node.superclass());
    members.addAll(
        0, List.of(name, superclass, constructor, Code.sequence(fields), Code.sequence(statics)));
    return Code.of(Op.CLASS, members);
  }

  private static boolean isConstructor(Node method) {
    return !method.has(Flag.STATIC | Flag.COMPUTED) && "constructor".equals(method.keyName());
  }

  private void addField(Node field, List<Code> fields, List<Code> statics) {
    if (field.has(Flag.AMBIENT)) {
      return;
    }
    Code key = lowering.lower(field.key());
    if (!key.isLiteral()) {
      // A computed key is worked out once, with the class.
      statics.add(Code.of(Op.COMPUTE, key));
      key = Code.PRIMITIVE;
    }
    if (field.value() != null) {
      Code assignment = assign(Code.of(Op.MEMBER, Code.THIS, key), lowering.lower(field.value()));
      (field.has(Flag.STATIC) ? statics : fields).add(assignment);
    }
  }

  private void addDecorators(Node decorated, int flags, List<Code> members) {
    Node node = decorated.firstChild();
    for (; node != null && node.is(Kind.DECORATOR); node = node.nextSibling()) {
      members.add(new Code(Op.DECORATOR, "", flags, List.of(lowering.lower(node.expression()))));
    }
  }

  Code enumOf(Node node) {
    List<Code> members = new ArrayList<>();
    for (Node member : node.items()) {
      Code init = lowering.lower(member.init());
      if (!init.isLiteral()) {
        members.add(init);
      }
    }
    Code object = lowering.lower(node.id());
    members.add(0, open(node, object));
    members.add(assign(Code.of(Op.MEMBER, object, Code.PRIMITIVE), Code.PRIMITIVE));
    return Code.sequence(members);
  }

  Code namespace(Node node) {
    Node body = node.body();
    if (body == null || node.has(Flag.TYPE_ONLY)) {
      return Code.UNDEFINED;
    }
    Code object = lowering.lower(node.id());
    List<Code> parts = new ArrayList<>(List.of(open(node, object), lowering.lower(body)));
    for (Binding binding : (body.is(Kind.BLOCK) ? body : node).scope().bindings()) {
      if (binding.isValue()) {
        Code value = variables.of(binding.declarations().get(0));
        parts.add(assign(Code.member(object, binding.name()), value));
      }
    }
    return Code.sequence(parts);
  }

  /** Makes the object of an enum or namespace, unless it merges with an earlier declaration. */
  private static Code open(Node declaration, Code object) {
    Binding binding = declaration.get(Role.ID).binding();
    for (Node id : binding == null ? List.<Node>of() : binding.declarations()) {
      Node earlier = id.parent();
      if (earlier.start() < declaration.start()
          && !earlier.is(Kind.TYPE_DECLARATION)
          && !earlier.has(Flag.TYPE_ONLY | Flag.AMBIENT)) {
        return Code.UNDEFINED;
      }
    }
    return assign(object, Code.of(Op.OBJECT));
  }
}
