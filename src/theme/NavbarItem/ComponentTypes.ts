import ComponentTypes from '@theme-original/NavbarItem/ComponentTypes';
import { OfflineButton } from '../../offline/control/OfflineButton';

export default { ...ComponentTypes, 'custom-offline': OfflineButton };
