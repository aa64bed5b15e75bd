"""Argument names as VBA can take them. A reserved word there is a compile error, which stops every function."""

_WORDS = """
abs addressof and any array as attribute boolean byref byte byval call case cbool cbyte ccur cdate cdbl cdec cdecl
cint circle clng clnglng clngptr close const csng cstr currency cvar cverr date debug decimal declare dim do
doevents double each else elseif empty end endif enum eqv erase event exit false fix for friend function get global
gosub goto if imp implements in input inputb int integer is lbound len lenb let like local lock long longlong
longptr loop lset me mod new next not nothing null on open option optional or paramarray preserve print private pset
public put raiseevent redim rem resume return rset scale seek select set sgn shared single spc static stop string
sub tab then to true type typeof ubound unlock until variant wend while with withevents write xor
"""
_RESERVED = frozenset(_WORDS.split())


def in_vba(argument: str) -> str:
    return f"the_{argument}" if argument in _RESERVED else argument
