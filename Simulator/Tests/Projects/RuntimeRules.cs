using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdFirmware.Simulator.Tests.Projects;

/// <summary>Finds C# that compiles, but that nanoCLR cannot load or runs differently from the simulator.</summary>
internal static class RuntimeRules
{
    public static IEnumerable<string> Check(Compilation compilation) =>
        from tree in compilation.SyntaxTrees
        let model = compilation.GetSemanticModel(tree)
        from node in tree.GetRoot().DescendantNodes(descendIntoTrivia: true)
        let problem = Problem(node, model)
        where problem is not null
        select $"{tree.FilePath}({node.GetLocation().GetLineSpan().StartLinePosition.Line + 1}): {problem}";

    private static string? Problem(SyntaxNode node, SemanticModel model) => node switch
    {
        TypeParameterListSyntax or GenericNameSyntax or AnonymousObjectCreationExpressionSyntax =>
            "nanoCLR cannot load generics",
        ArrayRankSpecifierSyntax { Rank: > 1 } or ImplicitArrayCreationExpressionSyntax { Commas.Count: > 0 } =>
            "nanoCLR cannot load a multi-dimensional array",
        LiteralExpressionSyntax { Token.Value: string text } when text.Contains('\0') =>
            "nanoCLR ends a string at its first NUL",
        InterpolatedStringTextSyntax part when part.TextToken.ValueText.Contains('\0') =>
            "nanoCLR ends a string at its first NUL",
        _ when node.Kind() is SyntaxKind.CheckedExpression or SyntaxKind.CheckedStatement =>
            "checked arithmetic does not throw on nanoCLR",
        IfDirectiveTriviaSyntax =>
            "with #if, the code that is tested is not the code that is flashed",
        AttributeArgumentSyntax argument when BreaksTheLauncher(argument, model) =>
            "a DataRow cannot hold a char, an enum or null on nanoCLR",
        _ when StaticInitialisers.ForeignStateUsedBy(node, model) is { } state =>
            $"nanoCLR runs static initialisers in no set order, and this one depends on {state}",
        _ => null,
    };

    private static bool BreaksTheLauncher(AttributeArgumentSyntax argument, SemanticModel model) =>
        model.GetTypeInfo(argument.Parent!.Parent!).Type?.Name == "DataRowAttribute"
        && (model.GetConstantValue(argument.Expression) is { HasValue: true, Value: null or char }
            || model.GetTypeInfo(argument.Expression).Type?.TypeKind == TypeKind.Enum);
}
