package org.mimcanvas.translator.analysis.experiment;

import org.mimcanvas.model.base.Progress;
import org.mimcanvas.translator.CompiledModel;

/** How a combinatorial map or a term is run. All are exact; with one seed, each gives a run of its own. */
public enum Method {
    /** Listed if the network is small, otherwise free. */
    AUTO,
    LISTED,
    /** Without a listed network. */
    FREE;

    boolean lists(CompiledModel model, Progress progress) {
        return this == AUTO ? model.isListed(progress) : this == LISTED;
    }
}
