@import static parsemark.internal.app.layout.Words.say
@import parsemark.internal.db.courses.Role
@param Role role
<span class="badge ${role == Role.STUDENT ? "" : "info"}">${role == Role.INSTRUCTOR ? say("accounts.role.instructor") : role == Role.ASSISTANT ? say("accounts.role.assistant") : say("accounts.role.student")}</span>
