package org.mimcanvas.app.panels.why;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.PlainWords;
import org.mimcanvas.translator.analysis.explanation.Obstacle;

/** The obstacles, each over its causes, with the roots in bold. */
final class ObstacleTree extends TreeView<Obstacle> {
    ObstacleTree(List<Obstacle> obstacles, Consumer<Set<String>> light) {
        super(item(new Obstacle("", "", List.of(), obstacles)));
        setId("why-obstacles");
        setAccessibleText("What stands in the way, each over its causes");
        setShowRoot(false);
        setMinHeight(0);
        setFixedCellSize(22);
        setCellFactory(tree -> new ObstacleCell());
        getSelectionModel()
                .selectedItemProperty()
                .subscribe(item -> light.accept(
                        item == null
                                ? Set.of()
                                : item.getValue()
                                        .withCauses()
                                        .flatMap(each -> each.ids().stream())
                                        .collect(Collectors.toSet())));
    }

    private static TreeItem<Obstacle> item(Obstacle obstacle) {
        TreeItem<Obstacle> item = new TreeItem<>(obstacle);
        item.setExpanded(true);
        obstacle.causes().forEach(cause -> item.getChildren().add(item(cause)));
        return item;
    }

    private static final class ObstacleCell extends TreeCell<Obstacle> {
        @Override
        protected void updateItem(@Nullable Obstacle obstacle, boolean empty) {
            super.updateItem(obstacle, empty);
            setMnemonicParsing(false);
            setText(obstacle == null ? null : PlainWords.sentence(obstacle.text()));
            pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("cause"),
                    obstacle != null && !obstacle.root().isEmpty());
        }
    }
}
