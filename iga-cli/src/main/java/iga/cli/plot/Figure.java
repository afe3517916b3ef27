package iga.cli.plot;

import iga.cli.text.Messages;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.style.markers.Marker;

/** A picture: a title and notes above a grid of panels, and one legend below them. */
public final class Figure {
    private static final int MARGIN = 24;
    private static final int TITLE_HEIGHT = 44;
    private static final int LINE_HEIGHT = 30;
    private static final int BAR_HEIGHT = 70;
    private static final int SAMPLE_WIDTH = 44;

    /** Paints into a rectangle whose corner is the origin. */
    @FunctionalInterface
    interface Panel {
        void paint(Graphics2D graphics, int width, int height);
    }

    /** A line of the legend. */
    record Key(String label, Color color, @Nullable BasicStroke line, Marker marker) {}

    private final String title;
    private final int columns;
    private final int panelWidth;
    private final int panelHeight;
    private final List<String> notes = new ArrayList<>();
    private final List<Panel> panels = new ArrayList<>();
    private final List<Key> keys = new ArrayList<>();
    private boolean colorBar;
    private boolean signed = true;

    Figure(String title, int columns, int panelWidth, int panelHeight) {
        this.title = title;
        this.columns = columns;
        this.panelWidth = panelWidth;
        this.panelHeight = panelHeight;
    }

    /**
     * Starts the graphics without a display. Call it before computing, since a bare server may be unable to draw.
     *
     * @throws IOException if this Java has no graphics library or finds no font
     */
    public static void prepare() throws IOException {
        System.setProperty("java.awt.headless", "true");
        try {
            graphics(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB))
                    .getFontMetrics(Style.font(12))
                    .stringWidth("0");
        } catch (LinkageError | InternalError | RuntimeException e) {
            throw new IOException(
                    "cannot draw: pictures need Java's graphics library, fontconfig and a font such as DejaVu Sans ("
                            + e + ")",
                    e);
        }
    }

    /** Adds a line of small print under the title. */
    public Figure note(String note) {
        notes.add(Messages.oneLine(note));
        return this;
    }

    void add(Panel panel) {
        panels.add(panel);
    }

    void key(Key key) {
        if (keys.stream().noneMatch(other -> other.label.equals(key.label))) {
            keys.add(key);
        }
    }

    void showColorBar() {
        colorBar = true;
    }

    /** Shows the colours from 0 to 1 alone, for the size of a vector. */
    void showColorBarOfSizes() {
        colorBar = true;
        signed = false;
    }

    /** Returns the picture as the bytes of an SVG file. */
    public byte[] svg() throws IOException {
        return Svg.of(this::paint, width(), height());
    }

    /** Returns the picture as the bytes of a PNG file. */
    public byte[] png() throws IOException {
        BufferedImage image = new BufferedImage(width(), height(), BufferedImage.TYPE_INT_RGB);
        paint(graphics(image), image.getWidth(), image.getHeight());
        return Png.of(image);
    }

    private int width() {
        return 2 * MARGIN + columns * panelWidth;
    }

    private int top() {
        return MARGIN + TITLE_HEIGHT + notes.size() * LINE_HEIGHT;
    }

    private int bottom() {
        return top() + (panels.size() + columns - 1) / columns * panelHeight;
    }

    private int height() {
        Graphics2D ruler = graphics(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB));
        return bottom() + paintLegend(ruler, width(), 0) + (colorBar ? BAR_HEIGHT : 0) + MARGIN;
    }

    private void paint(Graphics2D graphics, int width, int height) {
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        Style.centred(graphics, fitted(graphics, title, 30, width), width / 2.0, MARGIN + 14);
        for (int i = 0; i < notes.size(); i++) {
            String note = fitted(graphics, notes.get(i), 20, width);
            Style.centred(graphics, note, width / 2.0, MARGIN + TITLE_HEIGHT + i * LINE_HEIGHT + 10);
        }
        for (int i = 0; i < panels.size(); i++) {
            Graphics2D part = (Graphics2D) graphics.create(
                    MARGIN + i % columns * panelWidth, top() + i / columns * panelHeight, panelWidth, panelHeight);
            panels.get(i).paint(part, panelWidth, panelHeight);
            part.dispose();
        }
        paintLegend(graphics, width, bottom());
        if (colorBar) {
            paintColorBar(graphics, width / 2, bottom() + 14);
        }
    }

    static Graphics2D graphics(BufferedImage image) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        return graphics;
    }

    /** Sets the font, a little smaller if that makes the text fit, and cuts what is still too long. */
    private static String fitted(Graphics2D graphics, String text, int size, int width) {
        int room = width - 2 * MARGIN;
        int needed = Math.max(1, graphics.getFontMetrics(Style.font(size)).stringWidth(text));
        graphics.setFont(Style.font(Math.max(14, Math.min(size, size * room / needed - 1))));
        String shown = text;
        while (graphics.getFontMetrics().stringWidth(shown) > room) {
            shown = shown.substring(0, shown.length() * 19 / 20 - 1) + "…";
        }
        return shown;
    }

    /** Paints the keys in centred rows, and returns their height. */
    private int paintLegend(Graphics2D graphics, int width, int top) {
        graphics.setFont(Style.font(22));
        int rows = 0;
        for (int next = 0; next < keys.size(); rows++) {
            int end = next + 1;
            int used = keyWidth(graphics, keys.get(next));
            while (end < keys.size() && used + keyWidth(graphics, keys.get(end)) < width - 2 * MARGIN) {
                used += keyWidth(graphics, keys.get(end++));
            }
            int x = Math.max(MARGIN, (width - used + MARGIN) / 2);
            for (; next < end; next++) {
                paintKey(graphics, keys.get(next), x, top + rows * LINE_HEIGHT + LINE_HEIGHT / 2);
                x += keyWidth(graphics, keys.get(next));
            }
        }
        return rows * LINE_HEIGHT;
    }

    private static int keyWidth(Graphics2D graphics, Key key) {
        return SAMPLE_WIDTH + 10 + graphics.getFontMetrics().stringWidth(key.label) + 36;
    }

    private static void paintKey(Graphics2D graphics, Key key, int x, int y) {
        graphics.setColor(key.color);
        if (key.line != null) {
            graphics.setStroke(key.line);
            graphics.drawLine(x, y, x + SAMPLE_WIDTH, y);
        }
        key.marker.paint(graphics, x + SAMPLE_WIDTH / 2.0, y, 14);
        graphics.setColor(Style.INK);
        graphics.drawString(key.label, x + SAMPLE_WIDTH + 10, y + 8);
    }

    private void paintColorBar(Graphics2D graphics, int centre, int top) {
        int half = 180;
        for (int x = -half; x <= half; x++) {
            graphics.setColor(Style.signed(signed ? (double) x / half : (x + half) / (2.0 * half)));
            graphics.fillRect(centre + x, top, 2, 22); // overlapping, so that an SVG shows no seams
        }
        graphics.setFont(Style.font(20));
        for (int tick = -1; tick <= 1; tick++) {
            Style.centred(graphics, Style.number(signed ? tick : (tick + 1) / 2.0, 1), centre + tick * half, top + 40);
        }
        Style.centred(graphics, signed ? "u / max |u|" : "|u| / max |u|", centre - half - 80, top + 11);
    }
}
