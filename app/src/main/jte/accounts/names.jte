@param parsemark.internal.app.web.Call call
@param parsemark.internal.db.Account account
!{boolean typed = !call.form("username").isEmpty();}
@template.accounts.field(label = "Name", name = "name", value = typed ? call.form("name") : account.name())
@template.accounts.field(label = "Username", name = "username", value = typed ? call.form("username") : account.username(), hint = "Courses, work and student ids stay as they are.")
