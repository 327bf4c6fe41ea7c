@import java.util.*
@import parsemark.internal.app.roster.*
@param Roster roster
<div class="fields">
  @for(Field field : Field.values())
    <div class="field">
      <label for="column-${field.name()}">${field.label()}</label>
      <select id="column-${field.name()}" name="column.${field.name()}">
        <option value="">No column</option>
        @for(int at = 0; at < roster.columns().width(); at++)
          <option value="${at}" selected="${roster.columns().of(field) == at}">${roster.columns().describe(at)}</option>
        @endfor
      </select>
    </div>
  @endfor
  <div class="field">
    <label for="digits">Fill ids with zeros to</label>
    <input type="number" id="digits" name="digits" min="1" max="30" placeholder="digits" value="${roster.choices().digits() == 0 ? "" : "" + roster.choices().digits()}">
  </div>
  <div class="field">
    <label for="header">Headings</label>
    <select id="header" name="header">
      <option value="0">None</option>
      @for(Map.Entry<Integer, String> line : roster.firstLines().entrySet())
        <option value="${line.getKey()}" selected="${line.getKey() == roster.layout().header()}">Line ${line.getKey()}: ${line.getValue()}</option>
      @endfor
    </select>
  </div>
  <div class="field">
    <label for="separator">Separator</label>
    <select id="separator" name="separator">
      @for(Separator separator : Separator.values())
        <option value="${separator.name()}" selected="${separator == roster.layout().separator()}">${separator.label()}</option>
      @endfor
    </select>
  </div>
  @if(roster.file().dependsOnEncoding())
    <div class="field">
      <label for="encoding">Encoding</label>
      <select id="encoding" name="encoding">
        @for(Encoding encoding : Encoding.available())
          <option value="${encoding.name()}" selected="${encoding == roster.encoding()}">${encoding.label()}: ${roster.file().example(encoding)}</option>
        @endfor
      </select>
    </div>
  @endif
</div>
