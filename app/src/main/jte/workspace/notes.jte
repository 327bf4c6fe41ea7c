@import java.util.List
@import parsemark.internal.app.workspace.Note
@import parsemark.internal.checker.explain.Message
@param List<Note> notes
@param String empty
@param boolean typed
@for(Note note : notes)
  <div class="note">
    <p>@if(typed)<strong class="note-label">@template.layout.words(message = note.label())</strong> @endif@template.layout.words(message = note.finding().message())</p>
    @if(note.finding().witness() != null)
      @template.workspace.witness(note = note, empty = empty)
    @endif
    @if(!note.consequences().isEmpty())
      <details class="consequences">
        <summary>@template.layout.words(message = Message.of("marks.consequences", note.consequences().size()))</summary>
        <ul>@for(var consequence : note.consequences())<li>@template.layout.words(message = consequence.message())</li>@endfor</ul>
      </details>
    @endif
  </div>
@endfor
