{# Lengths are in points until they are written: a point is 20 twips, or 12,700 EMU. #}
{% set ooxml = "http://schemas.openxmlformats.org" %}
{% set link = ooxml ~ "/officeDocument/2006/relationships" %}
{% set word = ooxml ~ "/wordprocessingml/2006/main" %}
{% set content = "application/vnd.openxmlformats-officedocument.wordprocessingml" %}
{% macro run(text, look="") %}<w:r>{% if look %}<w:rPr>{{ look | safe }}</w:rPr>{% endif %}<w:t xml:space="preserve">{{ text }}</w:t></w:r>{% endmacro %}
{% macro paragraph(text, style="Normal", keep=false, look="") %}<w:p><w:pPr><w:pStyle w:val="{{ style }}"/>{% if keep %}<w:keepNext/>{% endif %}</w:pPr>{{ run(text, look) }}</w:p>{% endmacro %}
{% macro cell(width) %}<w:tc><w:tcPr><w:tcW w:w="{{ (20 * width) | int }}" w:type="dxa"/>{{ varargs | join | safe }}</w:tcPr>{{ caller() }}</w:tc>{% endmacro %}
{% macro table(style, widths) %}
<w:tbl><w:tblPr><w:tblStyle w:val="{{ style }}"/><w:tblW w:w="{{ (20 * widths | sum) | int }}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr>
<w:tblGrid>{% for width in widths %}<w:gridCol w:w="{{ (20 * width) | int }}"/>{% endfor %}</w:tblGrid>
{{ caller() }}</w:tbl>
{% endmacro %}
{% macro gap(keep=false) %}{{ paragraph("", "Gap", keep) }}{% endmacro %}
{% macro facts(pairs, is_last=false) %}
{% call table("Plain", [165, 345]) %}
{% for label, value in pairs %}
{% set keep = loop.first or loop.index < loop.length < 8 or (is_last and loop.revindex <= 3) %}
<w:tr><w:trPr><w:cantSplit/></w:trPr>{% call cell(165) %}{{ paragraph(label, "Label", keep) }}{% endcall %}{% call cell(345) %}{{ paragraph(value, "Fact", keep) }}{% endcall %}</w:tr>
{% endfor %}
{% endcall %}
{{ gap(is_last) }}
{% endmacro %}
{% macro picture(number, width, height, title) %}
{% set size = 'cx="%d" cy="%d"' | format(12700 * width, 12700 * height) %}
<w:r><w:drawing><wp:inline><wp:extent {{ size | safe }}/><wp:docPr id="{{ number + 1 }}" name="image{{ number }}" descr="{{ title }}"/>
<a:graphic><a:graphicData uri="{{ ooxml }}/drawingml/2006/picture"><pic:pic><pic:nvPicPr><pic:cNvPr id="{{ number + 1 }}" name="image{{ number }}.png"/><pic:cNvPicPr/></pic:nvPicPr>
<pic:blipFill><a:blip r:embed="image{{ number }}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>
<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {{ size | safe }}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>
{% endmacro %}
{% macro style(name, size, before=0, after=0, layout="", align="", look="", level="") %}
<w:style w:type="paragraph" w:styleId="{{ name | title | replace(" ", "") }}"{% if name == "Normal" %} w:default="1"{% endif %}><w:name w:val="{{ name }}"/>{% if name != "Normal" %}<w:basedOn w:val="Normal"/>{% endif %}<w:qFormat/>
<w:pPr>{{ layout | safe }}<w:spacing w:before="{{ 20 * before }}" w:after="{{ 20 * after }}"/>{% if align %}<w:jc w:val="{{ align }}"/>{% endif %}{{ level | safe }}</w:pPr><w:rPr>{{ look | safe }}<w:sz w:val="{{ (2 * size) | int }}"/></w:rPr></w:style>
{% endmacro %}
<?part [Content_Types].xml?>
<Types xmlns="{{ ooxml }}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/><Default Extension="png" ContentType="image/png"/>
<Override PartName="/word/document.xml" ContentType="{{ content }}.document.main+xml"/>
{% for name in ("styles", "footer", "settings") %}<Override PartName="/word/{{ name }}.xml" ContentType="{{ content }}.{{ name }}+xml"/>{% endfor %}
</Types>
<?part _rels/.rels?>
<Relationships xmlns="{{ ooxml }}/package/2006/relationships"><Relationship Id="document" Type="{{ link }}/officeDocument" Target="word/document.xml"/></Relationships>
<?part word/_rels/document.xml.rels?>
<Relationships xmlns="{{ ooxml }}/package/2006/relationships">
{% for name in ("styles", "footer", "settings") %}<Relationship Id="{{ name }}" Type="{{ link }}/{{ name }}" Target="{{ name }}.xml"/>{% endfor %}
{% for number in images %}<Relationship Id="image{{ number }}" Type="{{ link }}/image" Target="media/image{{ number }}.png"/>{% endfor %}
</Relationships>
<?part word/settings.xml?>
<w:settings xmlns:w="{{ word }}"><w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat></w:settings>
<?part word/styles.xml?>
{% set grey = '<w:color w:val="555555"/>' %}
<w:styles xmlns:w="{{ word }}">
<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/><w:lang w:val="{{ "vi-VN" if doc.language == "vi" else "en-GB" }}"/></w:rPr></w:rPrDefault></w:docDefaults>
{{ style("Normal", 9.5, after=4) }}
{{ style("Title", 17, 4, 6, look="<w:b/>") }}
{{ style("heading 1", 12, 10, 5, '<w:keepNext/><w:pBdr><w:bottom w:val="single" w:sz="4" w:space="1" w:color="BBBBBB"/></w:pBdr>', look="<w:b/>", level='<w:outlineLvl w:val="0"/>') }}
{{ style("Verdict", 9.5, 0, 3, '<w:keepLines/><w:pBdr><w:left w:val="single" w:sz="48" w:space="8" w:color="%s"/></w:pBdr>' | format(colours[doc.verdict][1:])) }}
{{ style("caption", 8.5, 2, 8, align="center", look=grey) }}
{{ style("footer", 7.5, layout='<w:tabs><w:tab w:val="right" w:pos="10200"/></w:tabs>', look=grey) }}
{{ style("Centred", 9.5, align="center") }}{{ style("Right", 9.5, 6, 4, align="right") }}{{ style("Signed", 9.5, 50, align="center") }}
{{ style("Label", 9, 1, 1, look=grey) }}{{ style("Fact", 9, 1, 1) }}{{ style("Gap", 3) }}
{{ style("Text", 8, 1, 1) }}{{ style("Figure", 8, 1, 1, align="right") }}
{% for name, lines in (("Plain", ()), ("Ruled", ("top", "left", "bottom", "right", "insideH", "insideV"))) %}
<w:style w:type="table" w:styleId="{{ name }}"><w:name w:val="{{ name }}"/><w:tblPr>
{% if lines %}<w:tblBorders>{% for line in lines %}<w:{{ line }} w:val="single" w:sz="4" w:space="0" w:color="BBBBBB"/>{% endfor %}</w:tblBorders>{% endif %}
<w:tblCellMar><w:left w:w="55" w:type="dxa"/><w:right w:w="55" w:type="dxa"/></w:tblCellMar></w:tblPr></w:style>
{% endfor %}
</w:styles>
<?part word/footer.xml?>
<w:ftr xmlns:w="{{ word }}"><w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr>{{ run(doc.footer) }}<w:r><w:tab/></w:r>
{% for piece in numbering if piece %}
{% if piece[0] == "{" %}<w:fldSimple w:instr="{{ "PAGE" if piece == "{page}" else "NUMPAGES" }}">{{ run("1") }}</w:fldSimple>{% else %}{{ run(piece) }}{% endif %}
{% endfor %}
</w:p></w:ftr>
<?part word/document.xml?>
<w:document xmlns:w="{{ word }}" xmlns:r="{{ link }}" xmlns:wp="{{ ooxml }}/drawingml/2006/wordprocessingDrawing" xmlns:a="{{ ooxml }}/drawingml/2006/main" xmlns:pic="{{ ooxml }}/drawingml/2006/picture"><w:body>
{% if doc.company or logo_size %}
<w:p><w:pPr><w:tabs><w:tab w:val="right" w:pos="10200"/></w:tabs></w:pPr>{{ run(doc.company, "<w:b/>") }}{% if logo_size %}<w:r><w:tab/></w:r>{{ picture(0, logo_size[0], logo_size[1], doc.company) }}{% endif %}</w:p>
{% endif %}
{{ paragraph(doc.title, "Title") }}
{{ facts(doc.particulars) }}
{{ paragraph(doc.headline, "Verdict", look='<w:b/><w:sz w:val="23"/>') }}
{% for sentence in doc.summary %}{{ paragraph(sentence, "Verdict") }}{% endfor %}
{% for part in doc.parts %}
{% set is_last = loop.last %}
{% if kind(part) == "Heading" %}
{{ paragraph(part.text, "Heading1") }}
{% elif kind(part) == "Chart" %}
{% set image = images[loop.index] %}
<w:p><w:pPr><w:pStyle w:val="Centred"/><w:keepNext/></w:pPr>{{ picture(loop.index, 490, 490 * image.height / image.width, part.caption) }}</w:p>
{{ paragraph(part.caption, "Caption", is_last) }}
{% elif kind(part) == "FactList" %}
{{ facts(part.facts, is_last) }}
{% elif kind(part) == "Table" %}
{% for fitted in part.fitted() %}
{% set widths, is_end = fitted.widths(), is_last and loop.last %}
{% call table("Ruled", widths) %}
<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>{% for column, width in zip(fitted.columns, widths) %}{% call cell(width, '<w:shd w:val="clear" w:color="auto" w:fill="EEEEEE"/><w:vAlign w:val="bottom"/>') %}{{ paragraph(column.heading, "Text" if column.is_text else "Figure", true, "<w:b/>") }}{% endcall %}{% endfor %}</w:tr>
{% for row in range(fitted | length) %}
{% set keep = (loop.first and not loop.last) or loop.revindex == 2 or (is_end and loop.revindex <= 3) %}
<w:tr><w:trPr><w:cantSplit/></w:trPr>{% for column in fitted.columns %}{% set status = column.status(row) %}<w:tc><w:p><w:pPr><w:pStyle w:val="{{ "Text" if column.is_text else "Figure" }}"/>{% if keep %}<w:keepNext/>{% endif %}</w:pPr><w:r>{% if status %}<w:rPr><w:color w:val="{{ inks[status][1:] }}"/></w:rPr>{% endif %}<w:t xml:space="preserve">{{ column.texts[row] }}</w:t></w:r></w:p></w:tc>{% endfor %}</w:tr>
{% endfor %}
{% endcall %}
{{ gap(is_end) }}{{ gap(is_end) }}
{% endfor %}
{% else %}
{{ paragraph(part.text, keep=is_last) }}
{% endif %}
{% endfor %}
{{ paragraph(doc.date_line, "Right", true) }}
{% call table("Plain", [170] * 3) %}
<w:tr><w:trPr><w:cantSplit/></w:trPr>{% for role, name in doc.signers %}{% call cell(170) %}{{ paragraph(role, "Centred", look="<w:b/>") }}{{ paragraph(name, "Signed") }}{% endcall %}{% endfor %}</w:tr>
{% endcall %}
<w:p><w:pPr><w:spacing w:after="0" w:line="1" w:lineRule="exact"/><w:rPr><w:vanish/></w:rPr></w:pPr></w:p>
<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="900" w:right="686" w:bottom="1000" w:left="1020" w:header="500" w:footer="500" w:gutter="0"/></w:sectPr>
</w:body></w:document>
