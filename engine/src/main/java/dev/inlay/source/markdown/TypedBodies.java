package dev.inlay.source.markdown;

import java.util.List;
import java.util.Optional;

/** Arranges the blocks of a Markdown task or reference as those types of topic require. */
final class TypedBodies {
    private TypedBodies() {}

    static void arrange(DraftElement body) {
        if (body.is("taskbody")) {
            task(body);
        } else if (body.is("refbody")) {
            group(body.takeChildren(), "section", body);
        }
    }

    /** The first numbered list, else the first list, is the steps. What comes before is the context, and what follows the result. */
    private static void task(DraftElement body) {
        Optional<DraftElement> steps = list(body, "ol").or(() -> list(body, "ul"));
        List<Object> blocks = body.takeChildren();
        if (steps.isEmpty()) {
            group(blocks, "context", body);
            return;
        }
        int at = blocks.indexOf(steps.get());
        group(blocks.subList(0, at), "context", body);
        steps(body.add(steps.get()), steps.get().is("ol") ? "steps" : "steps-unordered", "step");
        group(blocks.subList(at + 1, blocks.size()), "result", body);
    }

    /** The first list of a kind in the body itself. One in the context is moved up into the body, with all that follows it. */
    private static Optional<DraftElement> list(DraftElement body, String name) {
        for (DraftElement block : body.elements()) {
            if (block.is(name)) {
                return Optional.of(block);
            }
            Optional<DraftElement> inner = block.elements().stream()
                    .filter(part -> block.is("context") && part.is(name))
                    .findFirst();
            if (inner.isPresent()) {
                List<Object> rest = block.children.subList(block.children.indexOf(inner.get()), block.children.size());
                body.children.addAll(body.children.indexOf(block) + 1, rest);
                rest.clear();
                return inner;
            }
        }
        return Optional.empty();
    }

    private static void steps(DraftElement list, String listName, String itemName) {
        list.name = listName;
        for (DraftElement step : list.elements()) {
            if (!step.is("li")) {
                continue;
            }
            step.name = itemName;
            List<Object> parts = step.takeChildren();
            boolean command = !parts.isEmpty() && parts.get(0) instanceof DraftElement first && first.is("p");
            if (command) {
                step.add((DraftElement) parts.get(0)).name = "cmd";
            } else {
                step.child("cmd");
            }
            List<Object> rest = parts.subList(command ? 1 : 0, parts.size());
            for (Object part : rest) {
                if (step.is("step") && part instanceof DraftElement inner && inner.is("ol")) {
                    steps(inner, "substeps", "substep");
                }
            }
            group(rest, "info", step);
        }
    }

    /** Adds blocks to a parent, with each run of those that cannot stand there alone in an element of the given name. */
    private static void group(List<Object> blocks, String name, DraftElement parent) {
        DraftElement run = null;
        for (Object block : blocks) {
            if (block instanceof DraftElement part
                    && part.is("section", "example", "prereq", "context", "result", "postreq", "substeps")) {
                parent.add(part);
                run = null;
            } else if (run == null && DraftElement.isBlank(block)) {
                parent.children.add(block);
            } else {
                if (run == null) {
                    run = block instanceof DraftElement first ? parent.add(first.wrapper(name)) : parent.child(name);
                }
                run.children.add(block);
            }
        }
    }
}
