package dev.inlay.query;

import dev.inlay.message.Refusal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.StaticContext;
import net.sf.saxon.functions.FunctionLibrary;
import net.sf.saxon.om.FunctionItem;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.trans.SymbolicName;
import net.sf.saxon.type.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Refuses the functions that read or write anything but the reuse data, since a query may come from a stranger's pull
 * request. Saxon asks this library before its own, however a call is spelt.
 */
final class OutwardFunctions implements FunctionLibrary {
    private static final Pattern OUTWARD =
            Pattern.compile("doc|doc-available|(uri-)?collection|unparsed-.*|.*-doc|transform|load-xquery-module"
                    + "|function-lookup|.*environment-variables?|parse-(xml|html).*|trace|message");

    @Override
    public boolean isAvailable(SymbolicName.F name, Schema schema, int version) {
        return false;
    }

    @Override
    public @Nullable Expression bind(
            SymbolicName.F name,
            Expression[] arguments,
            Map<StructuredQName, Integer> keywords,
            StaticContext context,
            List<String> reasons) {
        check(name);
        return null;
    }

    @Override
    public @Nullable FunctionItem getFunctionItem(SymbolicName.F name, StaticContext context) {
        check(name);
        return null;
    }

    @Override
    public FunctionLibrary copy() {
        return this;
    }

    private static void check(SymbolicName.F function) {
        String name = function.getComponentName().getLocalPart();
        if (OUTWARD.matcher(name).matches()) {
            throw Refusal.wrongCall("a query may not call " + name + "()", QueryCompiler.HINT);
        }
    }
}
