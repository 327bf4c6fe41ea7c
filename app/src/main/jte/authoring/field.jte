@import parsemark.internal.app.authoring.*
@param ExerciseForm form
@param String prefix
@param Field field
!{String name = prefix + field.key(); String value = form.value(name); Field.Type type = field.type(); String hint = field.hint().isEmpty() ? null : name + "-hint";}
@if(type == Field.Type.SOME_OF)
  <fieldset class="some-of">
    <legend>${field.label()}</legend>
    <div class="cluster">
      @for(var choice : field.offered(form.values(name)).entrySet())
        <label class="check"><input type="checkbox" name="${name}" value="${choice.getKey()}" checked="${form.values(name).contains(choice.getKey())}"> ${choice.getValue()}</label>
      @endfor
    </div>
  </fieldset>
@else
  <div class="field">
    <label for="${name}">${field.label()}</label>
    @if(type == Field.Type.ONE_OF)
      <select id="${name}" name="${name}">
        @for(var choice : field.offered(form.values(name)).entrySet())
          <option value="${choice.getKey().isEmpty() ? " " : choice.getKey()}" selected="${choice.getKey().equals(value)}">${choice.getValue()}</option>
        @endfor
      </select>
    @elseif(type == Field.Type.LINES || type == Field.Type.BLOCK)
      @template.workspace.textarea(name = name, id = name, text = value, rows = 3, describedBy = hint)
    @else
      <input id="${name}" name="${name}" value="${value}" type="${field.fitsPicker(value) ? "datetime-local" : "text"}" max="${field.fitsPicker(value) ? "9998-12-31T23:59" : null}" inputmode="${type == Field.Type.NUMBER ? "decimal" : null}" class="${type == Field.Type.TEXT || type == Field.Type.WORDS ? "mono" : null}" aria-describedby="${hint}" autocapitalize="off" spellcheck="false">
    @endif
    @if(hint != null)<p class="hint" id="${hint}">${field.hint()}</p>@endif
  </div>
@endif
