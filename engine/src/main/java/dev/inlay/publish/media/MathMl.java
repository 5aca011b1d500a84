package dev.inlay.publish.media;

import dev.inlay.publish.tree.Lengths;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.XmlBytes;
import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import net.sourceforge.jeuclid.context.LayoutContextImpl;
import net.sourceforge.jeuclid.context.Parameter;
import net.sourceforge.jeuclid.layout.JEuclidView;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.xml.sax.SAXException;

/** Formulas: presentation MathML that browsers draw, and the same as outlines for a PDF. */
public final class MathMl {
    public static final String NAMESPACE = "http://www.w3.org/1998/Math/MathML";
    private static final Set<String> TOKENS = Set.of("mi", "mn", "mo", "ms", "mtext");
    private static final Set<String> LAYOUT = Set.of(
            "math mrow mfrac msqrt mroot mstyle merror mpadded mphantom menclose msub msup msubsup munder mover munderover mmultiscripts mprescripts none mtable mtr mlabeledtr mtd mspace"
                    .split(" "));
    private static final Set<String> DROPPED = Set.of("annotation", "annotation-xml", "script", "style");
    private static final Set<String> ATTRIBUTES = Set.of(
            "display displaystyle scriptlevel mathvariant mathsize mathcolor mathbackground dir form fence separator stretchy symmetric largeop movablelimits accent accentunder lspace rspace minsize maxsize linethickness width height depth voffset notation columnalign rowalign columnspan rowspan columnlines rowlines columnspacing rowspacing frame bevelled alttext"
                    .split(" "));
    /** Formulas are laid out large and scaled down, because Java rounds the size of small glyphs. */
    private static final float ENLARGED = 8;

    private static final float SIZE = 10;

    private MathMl() {}

    /** Only elements and attributes on a list are kept. An unknown element keeps its text. */
    public static Tag clean(Element element) {
        String name = Svg.local(element.name());
        if (name.equals("mfenced")) {
            return fenced(element);
        }
        boolean token = TOKENS.contains(name)
                || (!LAYOUT.contains(name) && element.elements().isEmpty());
        String standIn = token ? "mi" : "mrow";
        Tag tag = new Tag(TOKENS.contains(name) || LAYOUT.contains(name) ? name : standIn, NAMESPACE);
        for (int i = 0; i < element.attributes().size(); i++) {
            tag.set(
                    element.attributes().name(i),
                    ATTRIBUTES.contains(element.attributes().name(i))
                            ? element.attributes().value(i)
                            : null);
        }
        if (token) {
            return tag.add(PlainText.line(element.text()));
        }
        element.elements().stream()
                .filter(child -> !DROPPED.contains(Svg.local(child.name())))
                .forEach(child -> tag.add(clean(child)));
        return tag;
    }

    /** Browsers no longer draw {@code mfenced}; this is the row that MathML 3 (3.3.8) says it stands for. */
    private static Tag fenced(Element element) {
        Tag row = new Tag("mrow", NAMESPACE).add(new Tag("mo", NAMESPACE).add(element.attribute("open", "(")));
        int[] separators = element.attribute("separators", ",")
                .codePoints()
                .filter(c -> c > ' ')
                .toArray();
        List<Element> parts = element.elements();
        for (int i = 0; i < parts.size(); i++) {
            if (i > 0 && separators.length > 0) {
                row.add(new Tag("mo", NAMESPACE)
                        .add(Character.toString(separators[Math.min(i, separators.length) - 1])));
            }
            row.add(clean(parts.get(i)));
        }
        return row.add(new Tag("mo", NAMESPACE).add(element.attribute("close", ")")));
    }

    /** A drawing with its size and the depth below the baseline, in points; empty where Java has no fonts to draw with. */
    public static Optional<Tag> draw(Tag math) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            SVGGraphics2D canvas = new SVGGraphics2D(
                    SVGGeneratorContext.createDefault(
                            factory.newDocumentBuilder().newDocument()),
                    true);
            LayoutContextImpl context = new LayoutContextImpl(LayoutContextImpl.getDefaultLayoutContext());
            context.setParameter(Parameter.MATHSIZE, SIZE * ENLARGED);
            context.setParameter(Parameter.SCRIPTMINSIZE, 0.6f * SIZE * ENLARGED);
            JEuclidView view = new JEuclidView(
                    factory.newDocumentBuilder().parse(new ByteArrayInputStream(XmlBytes.of(math))), context, canvas);
            double width = view.getWidth() + ENLARGED;
            double height = view.getAscentHeight() + view.getDescentHeight() + ENLARGED;
            view.draw(canvas, ENLARGED / 2, view.getAscentHeight() + ENLARGED / 2);
            Tag svg = tag(canvas.getRoot())
                    .set("viewBox", "0 0 " + Lengths.number(width) + " " + Lengths.number(height))
                    .set("width", Lengths.number(width))
                    .set("height", Lengths.number(height));
            return Optional.of(new Tag("drawing")
                    .set("width", Lengths.number(width / ENLARGED) + "pt")
                    .set("height", Lengths.number(height / ENLARGED) + "pt")
                    .set("depth", Lengths.number(view.getDescentHeight() / ENLARGED + 0.5))
                    .add(svg));
        } catch (IOException
                | SAXException
                | ParserConfigurationException
                | RuntimeException
                | LinkageError
                | InternalError e) {
            return Optional.empty();
        }
    }

    private static Tag tag(org.w3c.dom.Node element) {
        Tag tag = new Tag(element.getNodeName(), Svg.NAMESPACE);
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
            org.w3c.dom.Node attribute = element.getAttributes().item(i);
            tag.set(
                    attribute.getNodeName(),
                    attribute.getNodeName().startsWith("xmlns")
                                    || attribute.getNodeName().startsWith("content")
                            ? null
                            : attribute.getNodeValue());
        }
        for (org.w3c.dom.Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child.getNodeType() == org.w3c.dom.Node.ELEMENT_NODE) {
                tag.add(tag(child));
            }
        }
        return tag;
    }
}
