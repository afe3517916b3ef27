package iga.cli.table;

import java.util.regex.Pattern;

/** A way of writing numbers: one of point and comma marks the decimals, and the other may group thousands. */
enum Notation {
    POINT('.', ','),
    COMMA(',', '.');

    private final char decimal;
    private final char group;
    private final Pattern number;

    Notation(char decimal, char group) {
        this.decimal = decimal;
        this.group = group;
        String whole = "(\\d+|[1-9]\\d{0,2}([" + group + "'’\\h]\\d{3}){1,6})";
        this.number = Pattern.compile(
                "[-+−]?(" + whole + "([" + decimal + "]\\d*)?|[" + decimal + "]\\d+)([eEdD][-+−]?\\d+)?");
    }

    /** Tells whether the cell is a number in either notation. */
    static boolean isNumber(String cell) {
        return POINT.fits(cell) || COMMA.fits(cell);
    }

    boolean fits(String cell) {
        return number.matcher(cell).matches();
    }

    /** Returns the value of a cell that {@link #fits}. */
    double parse(String cell) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < cell.length(); i++) {
            char next = cell.charAt(i);
            if (next == decimal) {
                plain.append('.');
            } else if (next == '-' || next == '−') {
                plain.append('-');
            } else if (next != group && Character.isLetterOrDigit(next)) {
                plain.append(Character.isDigit(next) ? next : 'e');
            }
        }
        return Double.parseDouble(plain.toString());
    }
}
