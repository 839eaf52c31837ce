"""Qt's binary format for translations, so that refreshing them needs no Qt tools."""

from __future__ import annotations

import struct
from collections.abc import Mapping

_MAGIC = bytes.fromhex("3cb86418caef9c95cd211cbf60a1bddd")
_HASHES, _MESSAGES = 0x42, 0x69
_END, _TRANSLATION, _SOURCE, _CONTEXT = 1, 3, 6, 7


def qm_file(contexts: Mapping[str, Mapping[str, str]]) -> bytes:
    """`contexts` gives the translation of each source text, by Qt's context."""
    messages, index = bytearray(), []
    for context, catalog in sorted(contexts.items()):
        for source, translation in sorted(catalog.items()):
            index.append((_elf_hash(source.encode()), len(messages)))
            messages += _block(_TRANSLATION, translation.encode("utf-16-be"))
            messages += _block(_SOURCE, source.encode()) + _block(_CONTEXT, context.encode())
            messages.append(_END)
    hashes = b"".join(struct.pack(">II", *entry) for entry in sorted(index))
    return _MAGIC + _block(_HASHES, hashes) + _block(_MESSAGES, bytes(messages))


def _block(tag: int, content: bytes) -> bytes:
    return struct.pack(">BI", tag, len(content)) + content


def _elf_hash(text: bytes) -> int:
    value = 0
    for byte in text:
        value = ((value << 4) + byte) & 0xFFFFFFFF
        top = value & 0xF0000000
        value = (value ^ top >> 24) & ~top
    return value or 1
