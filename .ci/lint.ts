/** The project's own lint rules. */
const plugin: Deno.lint.Plugin = {
  name: "bathtub",
  rules: {
    "one-variable": {
      create: (context: Deno.lint.RuleContext): Deno.lint.LintVisitor => ({
        VariableDeclaration(node: Deno.lint.VariableDeclaration): void {
          // The page's script is copied into every report, where bytes count.
          if (context.filename.endsWith("script.js")) return;
          if (node.declarations.length === 1 || node.parent.type === "ForStatement") return;
          context.report({ node, message: "A declaration names one variable, except in the head of a for loop." });
        },
      }),
    },
  },
};

export default plugin;
