package dev.decant.barrels;

/**
 * The tool for which a plugin rewrites.
 *
 * @param root the folder of the project that it builds
 * @param runsTests whether it is a test runner
 */
public record BuildHost(String root, boolean runsTests) {}
