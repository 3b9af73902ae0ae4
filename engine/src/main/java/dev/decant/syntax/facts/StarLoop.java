package dev.decant.syntax.facts;

import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The loop that Babel and Rollup write for {@code export *}, and that people write by hand: {@code
 * Object.keys(m).forEach(function (k) { ... })}. Any test but the usual ones might leave names out,
 * so the body is matched token by token.
 *
 * @param module the {@code m}
 * @param readByNode whether the loop has the very form that Node looks for
 */
record StarLoop(Node module, boolean copies, boolean readByNode) {
  private static final String SKIP_RESERVED = "if(k==='default'||k==='__esModule')return";
  private static final String[] FURTHER_SKIPS = {
    "if(Object.prototype.hasOwnProperty.call(_exportNames,k))return",
    "if(k in exports&&exports[k]===m[k])return",
  };
  private static final String[] CONDITIONS = {
    "if(k!=='default')",
    "if(k!=='default'&&!exports.hasOwnProperty(k))",
    "if(k!=='default'&&!Object.prototype.hasOwnProperty.call(exports,k))",
  };
  private static final String COPY = "exports[k]=m[k]";
  private static final String DEFINE = "Object.defineProperty(exports,k,{enumerable:true,get";
  private static final String[] GETTERS = {
    ":function(){return m[k]}})", ":function get(){return m[k]}})", "(){return m[k]}})",
  };
  private static final String ARROW_GETTER = ":()=>m[k]})";

  /** Rollup puts this before a loop that copies, since assigning would set the prototype. */
  private static final String PROTO_COPY =
      "Object.prototype.hasOwnProperty.call(m,'__proto__')"
          + "&&!Object.prototype.hasOwnProperty.call(exports,'__proto__')"
          + "&&Object.defineProperty(exports,'__proto__',{enumerable:true,value:m['__proto__']})";

  private static final int MAX_LENGTH = 1000;

  static @Nullable StarLoop match(Source source, Node call) {
    Node callee = call.callee();
    if (!Trees.isMember(callee, "forEach") || !Trees.isCall(callee.object(), "Object", "keys")) {
      return null;
    }
    Node module = Trees.argument(callee.object());
    Node callback = Trees.argument(call);
    if (module == null
        || !module.is(Kind.IDENTIFIER)
        || callback == null
        || !callback.isFunction()
        || callback.has(Flag.ASYNC | Flag.GENERATOR)) {
      return null;
    }
    List<Node> parameters = callback.parameters();
    if (parameters.size() != 1 || !parameters.get(0).is(Kind.IDENTIFIER)) {
      return null;
    }
    Node body = callback.get(Role.BODY);
    Span inside = body.is(Kind.BLOCK) ? new Span(body.start() + 1, body.end() - 1) : body.span();
    String tokens = tokens(source, inside, module.text(), parameters.get(0).text());
    return matchBody(tokens, module, !callback.is(Kind.ARROW) && callback.id() == null);
  }

  private static @Nullable StarLoop matchBody(String tokens, Node module, boolean plainFunction) {
    String rest = tokens;
    if (rest.startsWith(SKIP_RESERVED)) {
      rest = skip(rest.substring(SKIP_RESERVED.length()), FURTHER_SKIPS);
    } else {
      rest = skip(rest, CONDITIONS);
    }
    boolean readByNode = plainFunction && rest.length() < tokens.length();
    if (rest.equals(COPY)) {
      return new StarLoop(module, /* copies= */ true, readByNode);
    }
    if (!rest.startsWith(DEFINE)) {
      return null;
    }
    String getter = rest.substring(DEFINE.length());
    if (getter.equals(ARROW_GETTER)) {
      return new StarLoop(module, /* copies= */ false, /* readByNode= */ false);
    }
    return !getter.isEmpty() && skip(getter, GETTERS).isEmpty()
        ? new StarLoop(module, /* copies= */ false, readByNode)
        : null;
  }

  private static String skip(String tokens, String[] optionalParts) {
    String rest = tokens;
    for (String part : optionalParts) {
      rest = rest.startsWith(part) ? rest.substring(part.length()) : rest;
    }
    return rest;
  }

  static boolean isProtoCopy(Source source, Node logical) {
    Node first = logical.left().is(Kind.LOGICAL) ? logical.left().left() : logical;
    Node module = first.is(Kind.CALL) ? Trees.argument(first) : null;
    return module != null && tokens(source, logical.span(), module.text(), "").equals(PROTO_COPY);
  }

  /** The code in the spelling of the patterns above: no semicolons, one kind of quote, m and k. */
  private static String tokens(Source source, Span span, String module, String key) {
    if (span.end() - span.start() > MAX_LENGTH) {
      return "";
    }
    String text = source.text();
    StringBuilder out = new StringBuilder();
    String previousWord = "";
    for (int at = Trees.skipTrivia(text, span.start());
        at < span.end();
        at = Trees.skipTrivia(text, at)) {
      int start = at;
      while (at < span.end() && Trees.isWordPart(text.charAt(at))) {
        at++;
      }
      String word = text.substring(start, at);
      if (word.isEmpty()) {
        char c = text.charAt(at++);
        boolean trailingComma = c == ',' && text.startsWith("}", Trees.skipTrivia(text, at));
        if (c != ';' && !trailingComma) {
          out.append(c == '"' ? '\'' : c);
        }
      } else {
        out.append(previousWord.isEmpty() ? "" : " ").append(rename(word, module, key));
      }
      previousWord = word;
    }
    return out.toString().replace("module.exports", "exports");
  }

  private static String rename(String word, String module, String key) {
    if (word.equals(key)) {
      return "k";
    }
    if (word.equals(module)) {
      return "m";
    }
    // Any other variable that happens to be called m or k must not match.
    return word.equals("m") || word.equals("k") ? "?" : word;
  }
}
