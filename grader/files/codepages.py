"""Choosing the code page of text that is not UTF-8, by how much the result looks like names and units."""

import codecs
import re
import unicodedata

# In order of preference, which settles ties.
NAMES = {
    "cp1252": "Western (Windows)",
    "mac_roman": "Western (Mac)",
    "cp850": "Western (DOS)",
    "cp1250": "Central European (Windows)",
    "cp1254": "Turkish (Windows)",
    "cp1251": "Cyrillic (Windows)",
    "cp1253": "Greek (Windows)",
    "gbk": "Simplified Chinese",
    "cp949": "Korean",
    "cp932": "Japanese",
    "cp950": "Traditional Chinese",
    "cp1255": "Hebrew (Windows)",
    "cp1256": "Arabic (Windows)",
    "cp874": "Thai (Windows)",
}
_USUAL_SIGNS = frozenset("°µ²³·×–—‘’“”…½¼¾±€£−℃\xa0\u3000")
_RARE_LETTERS = frozenset("ƒˆªºŸÿÐðÞþÝýŽžŠšœŒæÅﬁﬂıĐđŢţ")
_AT_HOME = {"cp1250": frozenset("ŽžŠšý"), "cp1254": frozenset("ı")}
_FOREIGN_WORD = re.compile("[A-Za-z]?[^\x00-\x7f]{1,20}[A-Za-z]?")
_NO_VOWELS = re.compile("[бвгджзйклмнпрстфхцчшщь]{5}", re.IGNORECASE)
_FINAL_FORMS = frozenset("ςךםןףץةى")
# The two-byte code pages decode each other's bytes without error, but seldom to a family name or a heading.
_OPENINGS = frozenset(
    "王李张刘陈杨黄赵吴周徐孙马朱胡郭何高林罗郑梁谢宋唐许韩冯邓曹彭曾肖田董袁潘于蒋蔡余杜叶程苏魏吕丁任沈姚卢姜崔钟谭陆汪"
    "范金石廖贾夏韦方白邹孟熊秦邱江尹薛段雷侯龙史陶黎贺顾毛欧学姓名班邮"
    "張劉陳楊黃趙吳孫馬羅鄭謝許韓馮鄧蕭葉蘇呂盧鍾賴洪莊游詹簡施柯學"
    "佐鈴伊渡山中小加吉松井木斎清森池橋阿前藤後岡長村近坂遠青福太西三原竹和上内柴酒宮横安大氏"
    "김이박최정강조윤장임한오서신권황안송전홍유류고문양손배백허남심노하곽성차주우구민나진지엄채원천방공현함변염여추도소석선설학"
)


def best_reading(data: bytes) -> tuple[str, str]:
    """The text and its code page."""
    # A UTF-8 file to which an older editor added a line keeps its good characters.
    mixed = re.sub(
        "[\udc80-\udcff]+",
        lambda run: run[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace"),
        data.decode("utf-8", "surrogateescape"),
    )
    best = (_oddness(mixed, "cp1252"), mixed, "cp1252")
    for encoding in NAMES:
        if not best[0] or data.startswith(codecs.BOM_UTF8):
            break
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if (oddness := _oddness(text, encoding)) < best[0]:
            best = (oddness, text, encoding)
    return best[1], best[2]


def _oddness(text: str, encoding: str) -> int:
    rare = _RARE_LETTERS - _AT_HOME.get(encoding, frozenset())
    return sum(_word_oddness(word, rare) for word in _FOREIGN_WORD.findall(text[:50_000]))


def _word_oddness(word: str, rare: frozenset[str]) -> int:
    score = latin_run = 0
    scripts = set()
    for before, char, after in zip(" " + word, word, word[1:] + " ", strict=False):
        if char.isascii() or char in _USUAL_SIGNS:
            # Of the signs, only these stand between two letters.
            between = before.isalpha() and after.isalpha() and not (before.isascii() and after.isupper())
            score += 2 * (not char.isascii() and between and char not in "’·µ×\xa0\u3000")
            continue
        script = unicodedata.name(char, "").partition(" ")[0]
        scripts.add(script)
        latin_run = latin_run + 1 if script == "LATIN" else 0
        touches_ascii = any(side.isascii() and side.isalpha() for side in (before, after))
        vowel_sign = script == "THAI" and unicodedata.category(char) == "Mn" and not before.isascii()
        score += char in rare
        score += 2 * (
            not (char.isalpha() or vowel_sign)
            or script == "HALFWIDTH"
            or latin_run > 2
            or (script != "LATIN" and touches_ascii)
            or (before.islower() and char.isupper())
            or (char.islower() and after.isupper())
            or (char in _FINAL_FORMS and after.isalpha())
        )
    if scripts & {"CJK", "HANGUL"}:
        return score + (word[0] not in _OPENINGS) + 2 * (scripts >= {"CJK", "HANGUL"})
    # Names start with a capital, and a run of capitals or of signs is likelier to be two-byte characters.
    cased = scripts & {"CYRILLIC", "GREEK"} and len(word) > 2 and not word.istitle()
    score += bool(_NO_VOWELS.search(word))
    return score + bool(cased) + 2 * (len(word) > 2 and not scripts and not re.search("[A-Za-z]", word))
