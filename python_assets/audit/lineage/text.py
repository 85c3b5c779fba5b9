"""A lineage as a tree, or as a Mermaid flowchart."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from python_assets.audit.lineage.columns import VALUE
from python_assets.audit.lineage.graph import Edge, Lineage, Node, split_name
from python_assets.rules.model import PARAMETERS

SHAPES = {"input": '[("{}")]', "parameter": '{{{{"{}"}}}}', "seed": '{{{{"{}"}}}}', "step": '("{}")'}


def tree_lines(lineage: Lineage) -> list[str]:
    lines = [_label(lineage.subject, lineage.nodes[lineage.subject], is_subject=True)]
    for title, names, is_upstream in (("Depends on", lineage.upstream, True), ("Used by", lineage.downstream, False)):
        if names is None:
            continue
        children = _drawn(lineage, names, is_upstream)
        lines += ["", f"{title}:" if names else f"{title} nothing.", *_branches(lineage, lineage.subject, children)]
        drawn = {name for level in children.values() for name, _ in level}
        ends = ("input", "parameter", "seed") if is_upstream else ("result",)
        by_table = defaultdict(list)
        for name in names:
            if name not in drawn and lineage.nodes[name].kind in ends:
                by_table[split_name(name)[0]].append(split_name(name)[1])
        if by_table:
            lines += ["", f"Through the choice of rows, it may also {'depend on' if is_upstream else 'move'}:"]
            lines += [f"  {table}: {', '.join(columns)}" for table, columns in sorted(by_table.items())]
    return lines


def mermaid_lines(lineage: Lineage) -> list[str]:
    """A dotted arrow comes from something that only chooses rows."""
    edges = []
    for names, is_upstream in ((lineage.upstream, True), (lineage.downstream, False)):
        edges += [edge for level in _drawn(lineage, names or [], is_upstream).values() for _, edge in level]
    drawn = dict.fromkeys([lineage.subject, *(name for edge in edges for name in (edge.source, edge.target))])
    ids = {name: f"n{number}" for number, name in enumerate(drawn)}
    lines = ["flowchart LR"]
    for name in drawn:
        node = lineage.nodes[name]
        lines.append(
            f"  {ids[name]}" + SHAPES.get(node.kind, '["{}"]').format(name + " (Python)" * bool(node.function))
        )
    for edge in dict.fromkeys(edges):
        lines.append(f"  {ids[edge.source]} {'-->' if edge.through == VALUE else '-.->'} {ids[edge.target]}")
    return [*lines, "  style n0 stroke-width:3px"]


def _drawn(lineage: Lineage, names: list[str], is_upstream: bool) -> dict[str, list[tuple[str, Edge]]]:
    """The children drawn under each name: the terms of formulas, and the thresholds that `_is_threshold` picks."""
    known, by_end = set(names), defaultdict(list)
    for edge in lineage.edges:
        near, far = (edge.target, edge.source) if is_upstream else (edge.source, edge.target)
        if far in known and (edge.through == VALUE or _is_threshold(lineage, edge, is_upstream)):
            by_end[near].append((far, edge))
    children: dict[str, list[tuple[str, Edge]]] = {}
    waiting = [lineage.subject]
    for name in waiting:
        if name not in children:
            children[name] = by_end[name]
            waiting += [far for far, _ in by_end[name]]
    return children


def _is_threshold(lineage: Lineage, edge: Edge, is_upstream: bool) -> bool:
    """Of what only chooses rows, a parameter next to the subject is worth drawing. Join keys are not."""
    parameter = f"{PARAMETERS}.{split_name(edge.source)[1]}"
    is_parameter = parameter in lineage.nodes and lineage.nodes[parameter].kind == "parameter"
    return is_parameter and lineage.subject == (edge.target if is_upstream else parameter)


def _branches(lineage: Lineage, root: str, children: Mapping[str, list[tuple[str, Edge]]]) -> Iterator[str]:
    """Each name is opened once, where it is nearest to the root."""
    parents: dict[str, str] = {root: ""}
    for parent, level in children.items():
        for name, _ in level:
            parents.setdefault(name, parent)

    def below(parent: str, indent: str) -> Iterator[str]:
        for number, (name, edge) in enumerate(children[parent], 1):
            is_last, is_opened = number == len(children[parent]), parents[name] == parent
            label = _label(name, lineage.nodes[name]) if is_opened or not children[name] else f"{name} ..."
            yield f"{indent}{'└─' if is_last else '├─'} {label}{'' if edge.through == VALUE else ', choosing rows'}"
            if is_opened:
                yield from below(name, indent + ("   " if is_last else "│  "))

    return below(root, "")


def _label(name: str, node: Node, is_subject: bool = False) -> str:
    facts = [node.kind] if node.kind in ("result", "parameter", "seed") else []
    facts += [f"Python, {node.function}"] if node.function else []
    facts += [f"{node.article} ({node.standing})"] if node.article and (is_subject or node.kind == "parameter") else []
    return f"{name}  [{'; '.join(facts)}]" if facts else name
