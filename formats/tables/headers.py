"""What a column's header means, in English or Vietnamese, with or without accents and units."""

from __future__ import annotations

import functools
import re
import unicodedata
from dataclasses import dataclass

FOOT, US_FOOT = 0.3048, 1200 / 3937

# Spellings without accents, spaces or case. Where two columns share a meaning, the earlier spelling wins.
_SPELLINGS = {
    "name": "name pointname tendiem tenmoc sohieudiem sohieumoc sohieu kyhieudiem kyhieu station stationname point "
    "pointid ptname ptid pointno pointnumber stationid diem moc ten madiem tentram receiver mark target pt stn "
    "benchmark diemdo tendiemdo diemkhongche tendiemkhongche diemkiemtra id p label prism",
    "serial": "stt tt sott sothutu no nr index number",
    "epoch": "epoch cycle chuky chukydo chukyquantrac ck campaign dotdo lando",
    "date": "date ngay ngaydo surveydate ngaythang ngayquantrac",
    "time": "time datetime timestamp utc utctime timeutc gpst gpstime timegpst thoigian gio averagingstart "
    "collectionstart t",
    "quality": "quality solutionstatus solution fixtype fixquality fix loinghiem q",
    "lat": "lat latitude vido vidotracdia b phi φ",
    "lon": "lon longitude long lng kinhdo kinhdotracdia l lambda λ",
    "ecef_x": "ecefx xecef geocentricx",
    "ecef_y": "ecefy yecef geocentricy",
    "ecef_z": "ecefz zecef geocentricz",
    "x": "x",
    "y": "y",
    "z": "z",
    "northing": "northing north gridnorthing gridnorth bac huongbac n",
    "easting": "easting east grideasting grideast dong huongdong e",
    "h_ell": "hell ellipsoidalheight ellipsoidheight heightellipsoidal heightellipsoid ellheight ellipheight "
    "ellht ellh hellipsoid hellipsoidal hellip helip hae docaotracdia caodotracdia docaoellipsoid caodoellipsoid "
    "docaoelipxoid "
    "docaogps docaognss htd hgps hgnss ellpsheight ellpsh ellipsheight ellipsoidalht ellipsoidht ellipht "
    "heightell groundell ell",
    "h_level": "hlevel levelledheight leveledheight orthometricheight normalheight heightorthometric heightlevelled "
    "orthoheight hortho horto hnormal hmsl msl docaothuychuan caodothuychuan docaochuan docaochinh htc rl "
    "reducedlevel levellingheight levelingheight levelheight orthoht orthometricht",
    "elevation": "elevation elev level caodo",
    "height": "height ht hgt docao",
    "altitude": "altitude alt",
    "zeta": "zeta ζ heightanomaly anomaly geoidheight geoidundulation undulation dithuongdocao dithuong docaogeoid",
    "from_pt": "frompt from frompoint fromstation fromid diemdau tudiem tu dau start base",
    "to_pt": "topt to topoint tostation toid diemcuoi dendiem den cuoi end rover",
    "dx": "dx deltax δx giasox",
    "dy": "dy deltay δy giasoy",
    "dz": "dz deltaz δz giasoz",
    **{f"c{pair}": f"c{pair} q{pair} cov{pair} c{pair[::-1]}" for pair in ("xx", "xy", "xz", "yy", "yz", "zz")},
    **{f"s{axis}": f"s{axis} sd{axis} sigma{axis} σ{axis} m{axis} mdx{axis}" for axis in "xyz"},
    **{f"r{pair}": f"r{pair} corr{pair} ρ{pair}" for pair in ("xy", "xz", "yz")},
    "dh": "dh deltah δh heightdifference chenhcao chenhcaodo",
    "length_km": "lengthkm length km chieudai chieudaituyen",
    "setups": "setups sotram sotramdo sotrammay tramdo",
    "distance": "distance dist horizontaldistance horizontaldist horizdistance horizdist hordistance hordist "
    "hzdistance hzdist hdistance hdist hd khoangcach khoangcachngang khoangcachbang canh canhdo canhngang canhbang "
    "chieudaicanh s",
    "direction": "direction hz horizontalcircle circle reading huong huongdo gocbang angle",
}
# In a table of observations, these go before the others. `station` and `value` take their meaning from the rest.
_OBSERVATIONS = {
    "station": "station at stn occupied atpt instrumentstation tram trammay diemtram diemdatmay dinh dinhgiua giua "
    "tramdo",
    "to_pt": "topt to topoint tostation toid target fs foresight fore forepoint diemcuoi dendiem den cuoi end "
    "diemngam diemtruoc dinhphai phai point name diem tendiem",
    "back_pt": "backpt back bs backsight backpoint diemsau diemdinhhuong dinhtrai trai",
    "setup": "setup set setupid setid",
    "setups": "setups nsetups numberofsetups stations sotram sotramdo sotrammay n",
    "direction": "direction hz horizontalcircle circle reading huong huongdo ha hcr",
    "angle": "angle horizontalangle hzangle goc gocdo gocbang gocngang deg degrees do d",
    "azimuth": "azimuth az bearing phuongvi gocphuongvi",
    "zenith": "zenith zenithangle zen za v va gocthiendinh thiendinh",
    "slope": "slope slopedistance slopedist sd sdist canhnghieng khoangcachnghieng",
    "hi": "hi ih instrumentheight caomay chieucaomay",
    "ht": "ht th hr targetheight prismheight reflectorheight caoguong chieucaoguong",
    "value": "value observed measured trido",
    **{name: name.replace("_", "") for name in ("sd_hz_sec", "sd_zen_sec", "face")},
    **{f"sd_{name}_mm": f"sd{name}" for name in ("s", "dh")},
}
OBSERVATIONS = "observations"


def _by_spelling(roles: dict[str, str]) -> dict[str, tuple[str, int]]:
    return {
        spelling: (role, rank) for role, spellings in roles.items() for rank, spelling in enumerate(spellings.split())
    }


_MEANINGS = _by_spelling(_SPELLINGS)
_VOCABULARIES = {"": _MEANINGS, OBSERVATIONS: {**_MEANINGS, **_by_spelling(_OBSERVATIONS)}}
LENGTH_UNITS = {
    **dict.fromkeys(("m", "met", "metre", "metres", "meter", "meters"), 1.0),
    **dict.fromkeys(("ft", "feet", "foot", "ift"), FOOT),
    **dict.fromkeys(("usft", "ftus", "sft"), US_FOOT),
    "mm": 0.001,
    "cm": 0.01,
    "km": 1000.0,
}
DECIMAL_UNITS = ("deg", "degree", "degrees", "dd", "decimal")
PACKED_UNITS = ("ddmmss", "dddmmss", "dmmss", "ddmmsss", "ddmmssss", "ddmmsssss")
ANGLE_UNITS = {
    **dict.fromkeys(("g", "gon", "gons", "grad", "grads", "grade", "grades", "gr"), "gon"),
    **dict.fromkeys(("rad", "radian", "radians"), "rad"),
}
_UNITS = {*LENGTH_UNITS, *DECIMAL_UNITS, *PACKED_UNITS, "dms", "m2", "cm2", "mm2"}
_FILLERS = re.compile(r"\b(?:toa do|coordinates?|coord|local|global|wgs ?84|vn ?2000)\b")
_SYMBOLS = frozenset("xyzblhnesζ")
# Read without these, a column would be wrong by its sign or by its unit.
_MEANINGFUL = re.compile(r"\b(?:w|west|s|south|rad|radians?|gon|grads?|rms|sd|std|sigma|error|sai so|1e|x ?10)\b")
_NEGATIVE = {"lat": re.compile(r"\W*(?:s|south)\W*"), "lon": re.compile(r"\W*(?:w|west)\W*")}
_KINDS_OF_HEIGHT = {
    "h_ell": re.compile(r"ellip|elip|trac dia|\bhae\b"),
    "h_level": re.compile(r"thuy chuan|hon dau|ortho|level|normal|geoid|navd|\b(?:a?msl|asl|ahd|egm\d*)\b"),
}
CIRCLES = ("direction", "angle", "azimuth", "zenith")
VAGUE_HEIGHTS = ("H", "h", "z", "height", "elevation", "altitude")


@dataclass(frozen=True)
class Header:
    title: str
    role: str = ""
    rank: int = 0
    unit: str = ""


def unaccented(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.replace("∆", "δ").lower().replace("đ", "d").replace("ð", "d"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


@functools.lru_cache(maxsize=4096)
def read_header(title: str, vocabulary: str = "") -> Header:
    if len(title) > 80:
        return Header(title)
    text = re.sub(r"\bus ?(?:survey )?f(?:ee|oo)?t\b", "usft", unaccented(title))
    text = re.sub(r"(?<=d)[. ]mm[. ]?(?=s)", "mm", text)
    text = re.sub(r"(?<=m)\^2", "2", text)
    words = re.findall(r"[^\W_]+", _FILLERS.sub(" ", text.replace("_", " ")))
    unit = ""
    while len(words) > 1 and words[-1] in _UNITS:
        unit = words.pop()
    if len(words) > 1 and words[-1] in ANGLE_UNITS and (_meaning(words[:-1], vocabulary) or ("",))[0] in CIRCLES:
        unit = ANGLE_UNITS[words.pop()]
    meaning = _meaning(words, vocabulary)
    if not meaning and re.search(r"[(\[]", title):
        remarks = " ".join(re.findall(r"[(\[]([^)\]]*)", text))
        return _with_remarks(
            read_header(re.sub(r"[(\[][^)\]]*[)\]]?", " ", title).strip(), vocabulary), title, remarks, unit
        )
    role, rank = meaning or ("", 0)
    if role == "h":  # the one header whose case matters
        role = (re.findall(r"(?<![^\W_])[Hh](?![^\W_])", title) or ["h"])[-1]
    if role == "length_km" and words == ["km"]:
        unit = "km"
    return Header(title, role, rank, unit)


def _with_remarks(bare: Header, title: str, remarks: str, unit: str) -> Header:
    """A header whose brackets may give its unit, its sign, or which kind of height it is."""
    if bare.role in _NEGATIVE and _NEGATIVE[bare.role].fullmatch(remarks):
        return Header(title, bare.role, bare.rank, "negative")
    if is_qualifier(remarks):
        return Header(title)
    kinds = [role for role, pattern in _KINDS_OF_HEIGHT.items() if pattern.search(remarks)]
    role = kinds[0] if bare.role in VAGUE_HEIGHTS and len(kinds) == 1 else bare.role
    units = [word for word in re.findall(r"[^\W_]+", remarks) if word in _UNITS]
    return Header(title, role, bare.rank, next(iter(units), unit or bare.unit))


def is_qualifier(text: str) -> bool:
    """Whether words beside a header make it something else, such as its standard error."""
    return bool(_MEANINGFUL.search(unaccented(text)))


def _meaning(words: list[str], vocabulary: str) -> tuple[str, int] | None:
    joined, meanings = "".join(words), _VOCABULARIES[vocabulary]
    joined = joined if joined in meanings else joined.replace("ki", "ky")  # Vietnamese spells it either way
    if joined in meanings or joined == "h":
        return meanings.get(joined, ("h", 0))
    kinds = [role for role, pattern in _KINDS_OF_HEIGHT.items() if pattern.match(" ".join(words[1:]))]
    if words[:1] == ["h"] and kinds:
        return kinds[0], 1
    # A symbol beside its name, as in "Vĩ độ B" or "X (north)".
    for symbol, rest in ((words[:1], words[1:]), (words[-1:], words[:-1])):
        meaning = _MEANINGS.get("".join(rest))
        if meaning and symbol and symbol[0] in _SYMBOLS and meaning[0] not in ("x", "y", "z", "distance"):
            if symbol == ["s"] and meaning[0] in ("lat", "northing"):
                return None
            return ("h", 0) if symbol == ["h"] and meaning[0] in VAGUE_HEIGHTS else meaning
    return None


def is_unit(cell: str) -> bool:
    """Whether a cell belongs in a row of units, such as (m) or ° ' ", or of column numbers, such as (3)."""
    text = unaccented(cell)
    word = re.sub(r"[\W_]", "", text)
    return (
        word in _UNITS or word in ("", "o", "do", "phut", "giay", "min", "sec") or bool(re.fullmatch(r"\(\d+\)", text))
    )


def split_header(text: str) -> list[str]:
    """The headers in a run of words with single spaces, such as "Tên điểm X (m) Y (m)"."""
    words = re.findall(r"[^\s(\[]+(?:\s*[(\[][^)\]]*[)\]]?)*", text)
    if len(words) > 100:
        return [text]
    titles = []
    while words:
        # A lone symbol is a column of its own: "B L H" is three.
        sizes = (size for size in (5, 4, 3, 2) if size <= len(words) and _is_phrase(words[:size]))
        size = next(sizes, 1)
        titles.append(" ".join(words[:size]))
        words = words[size:]
    return titles


def _is_phrase(words: list[str]) -> bool:
    bare = [re.sub(r"[(\[].*", "", unaccented(word)).strip() for word in words]
    return all(len(word) > 1 for word in bare) and re.sub(r"[\W_]", "", "".join(bare)) in _VOCABULARIES[OBSERVATIONS]
