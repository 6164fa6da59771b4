package org.mimcanvas.model.rules;

/**
 * A weighted sum of species' counts: the instances of a node, or those of them that a contingency counts. Conditions
 * and rate laws speak of tallies, so that they stay finite when the species cannot be listed.
 *
 * @param node the id of the node whose instances are counted; for a term, the species' name
 * @param name of that node, for the user
 */
public record Tally(int index, String node, String name) {}
