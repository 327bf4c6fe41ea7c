@import java.util.stream.Stream
@import parsemark.internal.app.authoring.*
@import parsemark.internal.app.layout.Words
@param ExerciseForm form
@param String url
@for(var topic : form.topics().entrySet())
  <fieldset class="family">
    <legend class="eyebrow">${topic.getKey()}</legend>
    <div class="kinds">
      @for(ExerciseForm.Slot slot : topic.getValue())
        !{String prefix = slot.prefix(); String title = Words.text(slot.kind().title());}
        <div class="kind" id="${prefix}slot">
          <label class="check"><input class="ticked" type="checkbox" name="${prefix}on" checked="${form.isTicked(slot)}"> ${title}</label>
          <label class="points"><input name="${prefix}points" value="${form.value(prefix + "points")}" placeholder="1" inputmode="decimal" aria-label="Points for ${title}"> points</label>
          <div class="options stack" role="group" aria-label="${title}">
            @template.authoring.fields(form = form, prefix = prefix, fields = Fields.optionsOf(slot.kind()))
            <details class="small" open="${Stream.of("scoring", "deduction", "basedOn").anyMatch(key -> form.has(prefix + key)) || form.has(prefix + "text") || slot.index() > 0}">
              <summary>More</summary>
              <div class="stack">
                @template.authoring.fields(form = form, prefix = prefix, fields = Stream.concat(Fields.TASK.stream(), Stream.of(Fields.POSITION)).toList())
                <div class="field">
                  <label for="${prefix}text">Your own words for it</label>
                  <textarea id="${prefix}text" name="${prefix}text" rows="2">${"\n" + form.value(prefix + "text")}</textarea>
                </div>
                <button class="small" name="action" value="another:${slot.kind().name()}" formaction="${url + "#" + prefix}slot">Add another task of this kind</button>
              </div>
            </details>
          </div>
        </div>
      @endfor
    </div>
  </fieldset>
@endfor
