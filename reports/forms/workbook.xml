{% set ooxml = "http://schemas.openxmlformats.org" %}
{% set link = ooxml ~ "/officeDocument/2006/relationships" %}
{% set excel = ooxml ~ "/spreadsheetml/2006/main" %}
{% set content = "application/vnd.openxmlformats-officedocument.spreadsheetml" %}
<?part [Content_Types].xml?>
<Types xmlns="{{ ooxml }}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="{{ content }}.sheet.main+xml"/>
<Override PartName="/xl/styles.xml" ContentType="{{ content }}.styles+xml"/>
{% for sheet in sheets %}<Override PartName="/xl/worksheets/sheet{{ loop.index }}.xml" ContentType="{{ content }}.worksheet+xml"/>{% endfor %}
</Types>
<?part _rels/.rels?>
<Relationships xmlns="{{ ooxml }}/package/2006/relationships"><Relationship Id="workbook" Type="{{ link }}/officeDocument" Target="xl/workbook.xml"/></Relationships>
<?part xl/_rels/workbook.xml.rels?>
<Relationships xmlns="{{ ooxml }}/package/2006/relationships">
<Relationship Id="styles" Type="{{ link }}/styles" Target="styles.xml"/>
{% for sheet in sheets %}<Relationship Id="rId{{ loop.index }}" Type="{{ link }}/worksheet" Target="worksheets/sheet{{ loop.index }}.xml"/>{% endfor %}
</Relationships>
<?part xl/workbook.xml?>
<workbook xmlns="{{ excel }}" xmlns:r="{{ link }}"><bookViews><workbookView/></bookViews><sheets>
{% for sheet in sheets %}<sheet name="{{ sheet.name }}" sheetId="{{ loop.index }}" r:id="rId{{ loop.index }}"/>{% endfor %}
</sheets></workbook>
<?part xl/styles.xml?>
<styleSheet xmlns="{{ excel }}">
<numFmts count="14">{% for count in range(13) %}<numFmt numFmtId="{{ 164 + count }}" formatCode="0{{ "." if count }}{{ "0" * count }}"/>{% endfor %}<numFmt numFmtId="177" formatCode="0.00000E+00"/></numFmts>
<fonts count="2">{% for weight in ("", "<b/>") %}<font>{{ weight | safe }}<sz val="10"/><name val="Arial"/></font>{% endfor %}</fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="17">
{% for font in (0, 1) %}<xf numFmtId="0" fontId="{{ font }}" fillId="0" borderId="0" xfId="0" applyFont="1"/>{% endfor %}
{% for count in range(14) %}<xf numFmtId="{{ 164 + count }}" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>{% endfor %}
<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1" applyAlignment="1"><alignment horizontal="center" wrapText="1"/></xf>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>
{% for sheet in sheets %}
<?part xl/worksheets/sheet{{ loop.index }}.xml?>
<worksheet xmlns="{{ excel }}">
{% if sheet.has_heading %}<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>{% endif %}
<cols>{% for width in sheet.widths %}<col min="{{ loop.index }}" max="{{ loop.index }}" width="{{ width }}" customWidth="1"/>{% endfor %}</cols>
<sheetData>
{% for cells in sheet.rows %}
{% set row = loop.index %}
<row r="{{ row }}">{% for value, style in cells %}{% if value is not none %}<c r="{{ letters(loop.index0) }}{{ row }}" s="{{ 16 if row == 1 and sheet.has_heading else style }}"{% if value is string %} t="inlineStr"><is><t xml:space="preserve">{{ literal(value) }}</t></is>{% else %}><v>{{ value }}</v>{% endif %}</c>{% endif %}{% endfor %}</row>
{% endfor %}
</sheetData>
</worksheet>
{% endfor %}
