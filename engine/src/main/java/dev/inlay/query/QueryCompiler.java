package dev.inlay.query;

import dev.inlay.message.NearMiss;
import dev.inlay.message.Refusal;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.saxon.expr.AxisExpression;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.Operand;
import net.sf.saxon.functions.FunctionLibraryList;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.SaxonApiUncheckedException;
import net.sf.saxon.s9api.XPathCompiler;
import net.sf.saxon.s9api.XPathExecutable;
import net.sf.saxon.sxpath.IndependentContext;
import net.sf.saxon.trans.UncheckedXPathException;

/** Compiles queries. XPath finds nothing for a misspelt name, and an empty answer would be believed, so names are checked too. */
final class QueryCompiler {
    static final String HINT = "A query is XPath over the reuse data, such as: unit[@type='topic'][@verdict='unused']";
    private static final Pattern NAME = Pattern.compile("Q\\{}([\\w.-]+)");

    private final Processor processor;

    QueryCompiler(Processor processor) {
        this.processor = processor;
        processor.setConfigurationProperty(Feature.ALLOWED_PROTOCOLS, "none");
        processor.setConfigurationProperty(Feature.ALLOW_EXTERNAL_FUNCTIONS, false);
    }

    XPathExecutable compile(String expression) {
        XPathCompiler compiler = processor.newXPathCompiler();
        compiler.setWarningHandler(warning -> {});
        compiler.declareNamespace("fn", NamespaceUri.FN.toString());
        Stream.of("math", "map", "array")
                .forEach(prefix -> compiler.declareNamespace(prefix, NamespaceUri.FN + "/" + prefix));
        IndependentContext context = (IndependentContext) compiler.getUnderlyingStaticContext();
        FunctionLibraryList functions = new FunctionLibraryList();
        functions.addFunctionLibrary(new OutwardFunctions());
        functions.addFunctionLibrary(context.getFunctionLibrary());
        context.setFunctionLibrary(functions);
        try {
            XPathExecutable query = compiler.compile(expression);
            checkNames(query.getUnderlyingExpression().getInternalExpression(), expression.contains("attributes"));
            return query;
        } catch (SaxonApiException | SaxonApiUncheckedException | UncheckedXPathException | StackOverflowError e) {
            throw Refusal.wrongCall(
                    "the query is no XPath: " + Objects.toString(e.getMessage(), "it is nested too deeply"), HINT);
        }
    }

    private static String hint(String name, boolean isAttribute) {
        if (isAttribute) {
            return "A unit's DITA attributes are at attributes/@" + name + ".";
        }
        return ReuseTree.ATTRIBUTES.contains(name) ? "An attribute is written @" + name + "." : HINT;
    }

    /** @param anyAttribute whether the query looks at units' DITA attributes, which may have any name */
    private static void checkNames(Expression expression, boolean anyAttribute) {
        if (expression instanceof AxisExpression step) {
            boolean isAttribute = step.getAxis() == AxisInfo.ATTRIBUTE;
            Set<String> known = isAttribute ? ReuseTree.ATTRIBUTES : ReuseTree.ELEMENTS;
            Matcher test = NAME.matcher(String.valueOf(step.getNodeTest()));
            if (test.find() && !known.contains(test.group(1)) && !(isAttribute && anyAttribute)) {
                String name = test.group(1);
                throw Refusal.wrongCall(
                        "the reuse data has no " + (isAttribute ? "@" + name : "<" + name + ">"),
                        NearMiss.offer(name, known) + hint(name, isAttribute));
            }
        }
        for (Operand operand : expression.operands()) {
            checkNames(operand.getChildExpression(), anyAttribute);
        }
    }
}
