package org.mimcanvas.app.panels.term;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class LineChangeTest {
    @Test
    void leavesTheLinesBetweenTwoEditsAlone() {
        assertThat(LineChange.between("a\nb\nc\nd", "x\ny\nb\nc\ne"))
                .containsExactly(new LineChange(6, 7, "e"), new LineChange(0, 2, "x\ny\n"));
    }

    @Property(seed = "3")
    void turnAnyTextIntoAnyOther(
            @ForAll @Chars({'a', 'b', '\n'}) @StringLength(max = 30) String before,
            @ForAll @Chars({'a', 'b', '\n'}) @StringLength(max = 30) String after) {
        StringBuilder text = new StringBuilder(before);
        LineChange.between(before, after).forEach(change -> text.replace(change.start(), change.end(), change.text()));
        assertThat(text.toString()).isEqualTo(after);
    }
}
