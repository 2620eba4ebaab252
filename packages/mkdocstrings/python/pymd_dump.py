"""A Griffe extension that changes what `griffe dump` prints. `src/griffe/dump.ts` has the types.

Griffe's own JSON leaves out overloads, the order of members, the sources and what each name
in an annotation stands for. It also takes longer to write than the package takes to read.
"""

import ast
import gc
import inspect
import json
from pathlib import Path

import griffe


def present(**fields):
    return {key: value for key, value in fields.items() if value not in (None, False, [])}


def expression(value):
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, griffe.ExprName):
        return {"name": value.name, "path": value.canonical_path}
    if isinstance(value, griffe.ExprAttribute):
        return {"dotted": expressions(value.values), **present(isEnumValue=value.last.is_enum_value)}
    if isinstance(value, griffe.ExprKeyword):
        return [{"keyword": value.name, "path": value.canonical_path}, "=", expression(value.value)]
    if isinstance(value, griffe.ExprSubscript):
        inner = value.slice
        is_list = isinstance(inner, griffe.ExprTuple) and len(inner.elements) > 1
        return {"generic": expression(value.left), "arguments": expressions(inner.elements if is_list else [inner])}
    if isinstance(value, griffe.ExprJoinedStr):
        return {"template": expressions(value.iterate(flat=False))}
    if isinstance(value, griffe.Expr):
        return expressions(value.iterate(flat=False))
    return str(value)


def expressions(values):
    return [expression(value) for value in values or ()]


def item(element):
    return present(
        name=getattr(element, "name", None),
        annotation=expression(element.annotation) if not isinstance(element.annotation, (list, tuple)) else None,
        constraints=expressions(getattr(element, "constraints", None)),
        default=expression(getattr(element, "value", None)),
        description=element.description,
    )


def section(parsed):
    kind, value = parsed.kind.value, parsed.value
    if kind == "text":
        content = {"text": value}
    elif kind in ("admonition", "deprecated"):
        content = {"label": str(value.annotation), "text": value.description}
    elif kind == "examples":
        content = {"parts": [{"isCode": part.value == "examples", "text": text} for part, text in value]}
    else:
        content = {"items": [item(element) for element in value]}
    return {"kind": kind, **present(title=parsed.title), **content}


def parameter(given):
    return present(
        name=given.name,
        kind=given.kind and given.kind.value,
        annotation=expression(given.annotation),
        default=expression(given.default),
    )


def type_parameter(given):
    return present(
        name=given.name,
        kind=given.kind.value,
        annotation=expression(given.bound),
        constraints=expressions(given.constraints),
        default=expression(given.default),
    )


class Writer:
    def __init__(self, base, style, options):
        self.base, self.style, self.sources, self.aliases = Path(base).resolve(), style, {}, {}
        known = inspect.signature(griffe.parsers[griffe.Parser(style)]).parameters if style else ()
        self.options = {key: value for key, value in options.items() if key in known}

    def docstring(self, given):
        try:
            sections = [section(parsed) for parsed in given.parse(self.style, **self.options)]
        except Exception:
            # One docstring that the parser trips over must not cost the whole package.
            sections = [{"kind": "text", "text": given.value}]
        return {"summary": given.value.split("\n", 1)[0], "sections": sections}

    def file(self, obj):
        path = obj.filepath
        if not isinstance(path, Path):
            return None
        name = (path.relative_to(self.base) if path.is_relative_to(self.base) else obj.relative_package_filepath).as_posix()
        if name not in self.sources and path.suffix in (".py", ".pyi"):
            self.sources[name] = path.read_text("utf-8-sig", "replace")
        return name

    def member(self, obj):
        flags = present(name=obj.name, isPublic=bool(obj.is_public), isImported=bool(obj.is_imported))
        if obj.is_alias:
            return {**flags, "kind": "alias", "target": obj.target_path, **present(line=obj.alias_lineno)}
        fields = vars(obj)
        exports = fields.get("exports")
        return {
            **flags,
            **({} if exports is None else {"exports": [str(name) for name in exports]}),
            **({} if obj.lineno is None else {"line": obj.lineno}),
            **present(
                kind=obj.kind.value,
                endLine=obj.endlineno,
                file=self.file(obj) if obj.is_module or obj.filepath != obj.parent.filepath else None,
                aliases=self.aliases.get(id(obj)),
                labels=sorted(obj.labels),
                docstring=obj.docstring and self.docstring(obj.docstring),
                bases=expressions(fields.get("bases")),
                parameters=[parameter(given) for given in fields.get("parameters", ())],
                typeParameters=[type_parameter(given) for given in fields.get("type_parameters", ())],
                annotation=expression(fields.get("returns") if obj.is_function else fields.get("annotation")),
                value=expression(fields.get("value")),
                overloads=[self.member(one) for one in obj.overloads or ()] if obj.is_function else None,
                members=[self.member(one) for one in obj.members.values() if not one.name.endswith("*")],
                wildcards=[one.target_path.removesuffix(".*") for one in obj.members.values() if one.name.endswith("*")],
            ),
        }

    def unreadable(self, package):
        """The files that Griffe has passed over in silence, since they are not valid Python."""
        paths = package.filepath if isinstance(package.filepath, list) else [package.filepath]
        read = {module.filepath for module in definitions(package) if module.is_module and isinstance(module.filepath, Path)}
        for path in paths:
            folder = path if path.is_dir() else path.parent if path.stem == "__init__" else None
            for file in sorted(folder.rglob("*.py")) if folder else ():
                if file in read:
                    continue
                try:
                    ast.parse(file.read_text("utf-8-sig"))
                except (SyntaxError, ValueError, OSError) as error:
                    steps = file.relative_to(folder.parent).with_suffix("").parts
                    yield {
                        "module": ".".join(step for step in steps if step != "__init__"),
                        "reason": f"{file.relative_to(folder.parent).as_posix()}, line {getattr(error, 'lineno', 1)}: {getattr(error, 'msg', error)}",
                    }

    def package(self, package):
        # First of all, since reading a docstring can add to them.
        self.aliases = {id(obj): list(obj.aliases) for obj in definitions(package)}
        dump = {"module": self.member(package), "sources": self.sources, "unreadable": list(self.unreadable(package))}
        gc.freeze()
        # As one string, since Griffe indents its JSON, which only Python's slow encoder can do.
        return {"pymd": json.dumps(dump, separators=(",", ":"))}


def definitions(obj):
    yield obj
    for member in obj.members.values():
        if not member.is_alias:
            yield from definitions(member)


class PymdDump(griffe.Extension):
    def __init__(self, base, style, options):
        # Nearly all that is made lives to the end, so looking for garbage is a waste of time.
        gc.disable()
        self.writer = Writer(base, style, options)

    def on_package(self, *, pkg, **_):
        pkg.as_dict = lambda **_: self.writer.package(pkg)

    # Its name in earlier versions of Griffe.
    on_package_loaded = on_package
