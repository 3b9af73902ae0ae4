package dev.decant.graph;

import dev.decant.syntax.facts.Request;
import dev.decant.text.Place;

/**
 * A request, and the module that it resolves to.
 *
 * @param index the request's place among its module's requests
 * @param hostChooses whether some host may pick another file, such as a platform's twin
 * @param runs false if the request is erased with the types, or only names its target
 */
public record Link(
    Module importer, int index, Request request, Module target, boolean hostChooses, boolean runs) {

  public Place place() {
    return importer.place(request.span());
  }
}
