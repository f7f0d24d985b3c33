import ComponentTypes from '@theme-original/NavbarItem/ComponentTypes';
import { OfflineButton } from '../../features/offline/control/OfflineButton';

export default { ...ComponentTypes, 'custom-offline': OfflineButton };
