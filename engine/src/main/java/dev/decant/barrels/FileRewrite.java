package dev.decant.barrels;

import dev.decant.text.Edit;
import dev.decant.text.Source;
import java.util.List;

/**
 * The result for one file.
 *
 * @param edits on {@code source}, in order and not overlapping
 * @param outcomes one for each import through a barrel, in source order
 */
public record FileRewrite(Source source, List<Edit> edits, List<Outcome> outcomes) {}
