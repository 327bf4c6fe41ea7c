@param parsemark.internal.app.workspace.SheetView view
@param String task
<div class="versions" id="versions-${task}" data-versions-of="${task}" aria-live="polite">@template.workspace.otherVersions(personal = view.personal(), task = task, texts = view.draft().othersOf(task))</div>
