package org.mimcanvas.app.drawing.layout;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.mimcanvas.model.diagram.Point;

/** The only class that touches ELK, which is slow to load. */
final class Elk {
    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private Elk() {}

    /** The centre of each block. Fixed blocks take no part, and get the origin. */
    static Point[] layered(Skeleton skeleton, DoubleConsumer progress) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
        graph.setProperty(LayeredOptions.THOROUGHNESS, 3);
        Map<Integer, ElkNode> nodes = new LinkedHashMap<>();
        for (int block : skeleton.freeBlocks()) {
            ElkNode node = ElkGraphUtil.createNode(graph);
            node.setDimensions(Skeleton.CELL, Skeleton.CELL);
            nodes.put(block, node);
        }
        int[][] neighbours = skeleton.neighbours();
        nodes.forEach((block, node) -> Arrays.stream(neighbours[block])
                .filter(other -> other > block && nodes.containsKey(other))
                .forEach(other -> ElkGraphUtil.createSimpleEdge(node, nodes.get(other))));
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor() {
            /** ELK asks between its phases, and the caller stops it by throwing. */
            @Override
            public boolean isCanceled() {
                progress.accept(0);
                return false;
            }
        });
        Point[] centres = new Point[neighbours.length];
        Arrays.fill(centres, new Point(0, 0));
        nodes.forEach((block, node) -> centres[block] = new Point(node.getX(), node.getY()));
        return centres;
    }
}
