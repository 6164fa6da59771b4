package org.mimcanvas.app.animation;

import java.util.Objects;
import javafx.collections.ObservableListBase;
import org.jspecify.annotations.Nullable;

/** The numbers from 0 up to a bound, none of them stored, as the items of a list that may have millions of rows. */
public final class IndexList extends ObservableListBase<Integer> {
    private final int size;

    public IndexList(int size) {
        this.size = size;
    }

    @Override
    public Integer get(int index) {
        return Objects.checkIndex(index, size);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int indexOf(@Nullable Object item) {
        return item instanceof Integer index && index >= 0 && index < size ? index : -1;
    }
}
