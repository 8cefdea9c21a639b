import { type Command, Option } from '@commander-js/extra-typings';
import { roles } from '@tenkyo/model';
import { AccessService, TOKEN_DAYS } from '@tenkyo/registry';
import { withHub } from '../hub';
import { wholeNumber } from '../terminal/options';
import { print } from '../terminal/output';

export function addAccessCommands(program: Command): void {
  const user = program.command('user').description("manage the registry's users");
  user
    .command('add <login>')
    .description('add a user')
    .requiredOption('--participant <code>', 'the institution that the user works for')
    .addOption(new Option('--role <role>', 'what the user may do').choices(roles).makeOptionMandatory())
    .action((login, { participant, role }) =>
      withHub(async (hub) => {
        await hub.get(AccessService).addUser(login, participant, role);
        print(`Added ${login}, ${role} at ${participant}`);
      }),
    );

  const token = program.command('token').description('manage tokens for the registry API');
  token
    .command('create <login>')
    .description('print a new token; it cannot be shown again')
    .option('--days <number>', 'how long it lasts', wholeNumber, TOKEN_DAYS)
    .action((login, { days }) => withHub(async (hub) => print(await hub.get(AccessService).createToken(login, days))));
}
