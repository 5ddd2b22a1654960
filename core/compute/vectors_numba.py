"""The functions of `vectors` for numba, as LLVM vector instructions. Importing this imports numba."""

from __future__ import annotations

import operator
from typing import Any, Callable

from llvmlite import ir
from numba.core import cgutils, types
from numba.extending import lower_builtin, models, register_model, type_callable

from . import vectors
from .vectors import WIDTH

_INDEX = ir.IntType(32)


class Vector(types.Type):
    """The numba type of a vector of WIDTH numbers of the type `element`."""

    def __init__(self, element: Any) -> None:
        self.element = element
        super().__init__(name=f"{__name__}.Vector({element})")


@register_model(Vector)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, vector: Vector) -> None:
        super().__init__(manager, vector, ir.VectorType(manager.lookup(vector.element).get_value_type(), WIDTH))


def _broadcast(builder: Any, value: Any) -> Any:
    empty = ir.Constant(ir.VectorType(value.type, WIDTH), None)
    first = builder.insert_element(empty, value, _INDEX(0))
    return builder.shuffle_vector(first, empty, ir.Constant(ir.VectorType(_INDEX, WIDTH), None))


def _address(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    array = signature.args[0]
    start = context.cast(builder, arguments[1], signature.args[1], types.intp)
    element = builder.gep(context.make_array(array)(context, builder, arguments[0]).data, [start])
    return builder.bitcast(element, context.get_value_type(Vector(array.dtype)).as_pointer())


type_callable(vectors.load)(lambda _: lambda array, start: Vector(array.dtype) if array.layout == "C" else None)
type_callable(vectors.store)(lambda _: lambda array, start, vector, count: types.none if array.layout == "C" else None)
type_callable(vectors.add_four)(
    lambda _: lambda array, start, first, second, third, fourth: types.none if array.layout == "C" else None
)
type_callable(vectors.prefetch)(lambda _: lambda array, start: types.none if array.layout == "C" else None)
type_callable(vectors.zeros)(lambda _: lambda like: Vector(like.dtype))
type_callable(vectors.root)(lambda _: lambda vector: vector)


@lower_builtin(vectors.load, types.Array, types.Integer)
def _load(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return builder.load(_address(context, builder, signature, arguments), align=4)


@lower_builtin(vectors.store, types.Array, types.Integer, Vector, types.Integer)
def _store(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    address = _address(context, builder, signature, arguments)
    count = _broadcast(builder, context.cast(builder, arguments[3], signature.args[3], types.int32))
    lanes = ir.Constant(count.type, [_INDEX(lane) for lane in range(WIDTH)])
    kept = builder.select(builder.icmp_signed("<", lanes, count), arguments[2], builder.load(address, align=4))
    builder.store(kept, address, align=4)
    return context.get_dummy_value()


@lower_builtin(vectors.add_four, types.Array, types.Integer, *[types.Float] * 4)
def _add_four(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    element = signature.args[0].dtype
    terms = ir.Constant(ir.VectorType(context.get_value_type(element), 4), None)
    for lane, (kind, value) in enumerate(zip(signature.args[2:], arguments[2:])):
        terms = builder.insert_element(terms, context.cast(builder, value, kind, element), _INDEX(lane))
    address = builder.bitcast(_address(context, builder, signature, arguments), terms.type.as_pointer())
    builder.store(builder.fadd(builder.load(address, align=4), terms), address, align=4)
    return context.get_dummy_value()


@lower_builtin(vectors.prefetch, types.Array, types.Integer)
def _prefetch(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    address = builder.bitcast(_address(context, builder, signature, arguments), cgutils.voidptr_t)
    kind = ir.FunctionType(ir.VoidType(), [address.type, _INDEX, _INDEX, _INDEX])
    function = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0i8")
    builder.call(function, [address, _INDEX(0), _INDEX(3), _INDEX(1)])  # to read, into every level, of data
    return context.get_dummy_value()


@lower_builtin(vectors.zeros, types.Array)
def _zeros(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return ir.Constant(context.get_value_type(signature.return_type), None)


@lower_builtin(vectors.root, Vector)
def _root(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    kind = arguments[0].type
    name = f"llvm.sqrt.v{WIDTH}f{signature.return_type.element.bitwidth}"
    return builder.call(cgutils.get_or_insert_function(builder.module, ir.FunctionType(kind, [kind]), name), arguments)


def _define_arithmetic(function: Callable[..., Any], instruction: str) -> None:
    def result_type(left: Any, right: Any) -> Vector | None:
        return next((side for side in (left, right) if isinstance(side, Vector)), None)

    def lower(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        element = signature.return_type.element
        sides = [
            value if isinstance(kind, Vector) else _broadcast(builder, context.cast(builder, value, kind, element))
            for kind, value in zip(signature.args, arguments)
        ]
        return getattr(builder, instruction)(*sides)

    type_callable(function)(lambda _: result_type)
    for sides in ((Vector, Vector), (Vector, types.Number), (types.Number, Vector)):
        lower_builtin(function, *sides)(lower)


_define_arithmetic(operator.add, "fadd")
_define_arithmetic(operator.sub, "fsub")
_define_arithmetic(operator.mul, "fmul")
_define_arithmetic(operator.truediv, "fdiv")
