package org.mimcanvas.app.cli;

import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.TypedNumbers;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a flag's value as a whole number of 1 or more. */
final class Positive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
        try {
            return (int) TypedNumbers.whole(text, 1, Integer.MAX_VALUE);
        } catch (InputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }
}
