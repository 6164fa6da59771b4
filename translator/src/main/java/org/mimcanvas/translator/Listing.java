package org.mimcanvas.translator;

import java.util.List;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.network.Network;

/**
 * A listed network, with what is known of its species.
 *
 * @param truncation why the network is truncated, with the lines to blame and a fix; empty if it is not
 */
public record Listing(Network network, Catalogue catalogue, List<Problem> truncation) {}
